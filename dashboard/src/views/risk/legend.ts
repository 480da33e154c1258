import type { Item, Scenario, Shelter } from "../../api/types";
import { drawIcon, type Icon } from "../../map/icons";
import { PALETTE } from "../../map/palette";
import { signOf } from "../../map/shelters";
import { t } from "../../session/language";
import { note, ramp, section, swatch } from "../../ui/blocks";
import { el } from "../../ui/dom";
import { warningList } from "../../ui/remarks";
import type { RiskScale } from "./scale";

export function legend(scale: RiskScale, shelters: Item<Shelter>[], scenario: Scenario): HTMLElement {
  const inUse = new Set(shelters.map(({ properties }) => signOf(properties, scenario.hazard).icon));
  const shelterSigns: [Icon, string][] = [
    ["shelter", t("Shelter", "避難所")],
    ["estimated-shelter", t("Estimated shelter", "推定の避難所")],
    ["unavailable-shelter", t("Shelter not usable", "使用できない避難所")],
  ];
  return section(
    t("Street risk", "道路のリスク"),
    note(scale.meaning()),
    ramp(scale.bands),
    el(
      "ul",
      { className: "symbols" },
      el("li", {}, swatch(PALETTE.wood), t("Wooden building", "木造建物")),
      el("li", {}, swatch(PALETTE.nonWood), t("Non-wood building", "非木造建物")),
      sign("closed", t("Closed", "通行止め")),
      sign("one-lane", t("One lane only", "片側交互通行")),
      ...shelterSigns.filter(([icon]) => inUse.has(icon)).map(([icon, label]) => sign(icon, label)),
    ),
    warningList(scenario.inputs.warnings),
  );
}

function sign(icon: Icon, label: string): HTMLElement {
  return el("li", {}, drawIcon(icon).canvas, label);
}
