import type { RiskInputs } from "../../api/types";
import { el, fact } from "../../ui/dom";
import { percent } from "../../ui/format";

/** What the data lacks for the map to mean much. */
export function warnings(inputs: RiskInputs): HTMLElement[] {
  return inputs.warnings.map((warning) => el("p", { className: "warning" }, el("strong", {}, "Warning"), " ", warning));
}

/** How much of the map rests on defaults. */
export function assumedInputs(inputs: RiskInputs): HTMLElement {
  // A share of no buildings is 0, which would read as perfect data.
  const ofBuildings = (term: string, value: number) =>
    inputs.buildings === 0 ? fact(term, "no buildings") : share(term, value);
  return el(
    "section",
    {},
    el("h2", {}, "Assumed inputs"),
    el("p", { className: "note" }, "The share that the data does not state, where a default is used"),
    el(
      "dl",
      { className: "facts" },
      ofBuildings("Building structure", inputs.assumedStructure),
      ofBuildings("Storeys", inputs.assumedStoreys),
      ofBuildings("Year built", inputs.assumedYear),
      share("Street width", inputs.assumedWidth),
    ),
  );
}

function share(term: string, value: number): HTMLElement {
  const bar = el("span", { className: value > 0.5 ? "mostly" : "" });
  bar.style.width = `${String(100 * value)}%`;
  return fact(term, el("span", { className: "meter" }, bar), el("span", { className: "share" }, percent(value)));
}
