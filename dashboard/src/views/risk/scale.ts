import type { ExpressionSpecification } from "maplibre-gl";

/** How one risk model's figures are coloured and worded. */
export interface RiskScale {
  meaning: string;
  /** Each band runs from its `least` risk to the next band's. */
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
  meaning: "Wooden buildings whose debris can reach the street",
  bands: [
    { least: 0, label: "0", colour: "#ffffff" },
    { least: 1, label: "1–2", colour: "#fbc94a" },
    { least: 3, label: "3–5", colour: "#f0853a" },
    { least: 6, label: "6–9", colour: "#c8374f" },
    { least: 10, label: "10+", colour: "#5e1670" },
  ],
};

export function scaleOf(model: string): RiskScale {
  if (model !== "count") {
    throw new Error(`The dashboard has no colour scale for the risk model '${model}'.`);
  }
  return COUNT;
}

export function colourExpression({ bands: [first, ...rest] }: RiskScale): ExpressionSpecification {
  return ["step", ["get", "risk"], first.colour, ...rest.flatMap(({ least, colour }) => [least, colour])];
}
