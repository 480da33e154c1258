import type { ExpressionSpecification } from "maplibre-gl";
import type { Scenario } from "../../api/types";
import { t } from "../../session/language";

/** How one risk model's figures are coloured and worded. */
export interface RiskScale {
  meaning: () => string;
  /** The field of a link that is coloured. */
  field: "risk" | "blockProbability";
  /** Each band runs from its `least` value to the next band's. */
  bands: [Band, ...Band[]];
}

interface Band {
  least: number;
  label: string;
  colour: string;
}

/**
 * The bands are fixed, so that a colour means the same in every town. Each is darker than the last, which keeps their
 * order plain under any colour blindness and on a grey printout.
 */
const COUNT: RiskScale = {
  meaning: () => t("Wooden buildings whose debris can reach the street", "倒壊時にがれきが道路に達しうる木造建物の数"),
  field: "risk",
  bands: [
    { least: 0, label: "0", colour: "#ffffff" },
    { least: 1, label: "1–2", colour: "#fbc94a" },
    { least: 3, label: "3–5", colour: "#f0853a" },
    { least: 6, label: "6–9", colour: "#c8374f" },
    { least: 10, label: "10+", colour: "#5e1670" },
  ],
};

const PROBABILITY: RiskScale = {
  meaning: () =>
    t(
      "Chance that debris blocks the street. It ranks streets, and is not a forecast",
      "がれきで道路が塞がる確率。道路を比較するための指標で、予測ではありません",
    ),
  field: "blockProbability",
  bands: [
    { least: 0, label: "<1%", colour: "#ffffff" },
    { least: 0.01, label: "1–10%", colour: "#fbc94a" },
    { least: 0.1, label: "10–25%", colour: "#f0853a" },
    { least: 0.25, label: "25–50%", colour: "#c8374f" },
    { least: 0.5, label: "50%+", colour: "#5e1670" },
  ],
};

export function scaleOf(model: Scenario["model"]): RiskScale {
  return model === "count" ? COUNT : PROBABILITY;
}

export function colourExpression({ field, bands: [first, ...rest] }: RiskScale): ExpressionSpecification {
  return ["step", ["get", field], first.colour, ...rest.flatMap(({ least, colour }) => [least, colour])];
}
