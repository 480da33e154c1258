import type { RiskInputs } from "../../api/types";
import { t } from "../../session/language";
import { note, section } from "../../ui/blocks";
import { el, fact } from "../../ui/dom";
import { percent } from "../../ui/format";

/** How much of the map rests on defaults. */
export function assumedInputs(inputs: RiskInputs): HTMLElement {
  // A share of no buildings is 0, which would read as perfect data.
  const ofBuildings = (term: string, value: number) =>
    inputs.buildings === 0 ? fact(term, t("no buildings", "建物データなし")) : share(term, value);
  return section(
    t("Assumed inputs", "仮定した値の割合"),
    note(
      t("The share that the data does not state, where a default is used", "データに記載がなく、既定値を用いた割合"),
    ),
    el(
      "dl",
      { className: "facts" },
      ofBuildings(t("Building structure", "建物の構造"), inputs.assumedStructure),
      ofBuildings(t("Storeys", "階数"), inputs.assumedStoreys),
      ofBuildings(t("Year built", "建築年"), inputs.assumedYear),
      share(t("Street width", "道路幅員"), inputs.assumedWidth),
    ),
  );
}

function share(term: string, value: number): HTMLElement {
  const bar = el("span", { className: value > 0.5 ? "mostly" : "" });
  bar.style.width = `${String(100 * value)}%`;
  return fact(term, el("span", { className: "meter" }, bar), el("span", { className: "share" }, percent(value)));
}
