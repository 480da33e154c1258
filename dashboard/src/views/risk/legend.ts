import type { Town } from "../../api/areas";
import { drawIcon, type Icon } from "../../map/icons";
import { PALETTE } from "../../map/palette";
import { signOf } from "../../map/shelters";
import { el } from "../../ui/dom";
import type { RiskScale } from "./scale";

const SHELTER_SIGNS: [Icon, string][] = [
  ["shelter", "Shelter"],
  ["estimated-shelter", "Estimated shelter"],
  ["unavailable-shelter", "Shelter not usable"],
];

export function legend(scale: RiskScale, town: Town): HTMLElement {
  const inUse = new Set(town.shelters.features.map(({ properties }) => signOf(properties, town.basis.hazard).icon));
  return el(
    "section",
    {},
    el("h2", {}, "Street risk"),
    el("p", { className: "note" }, scale.meaning),
    el("ol", { className: "ramp" }, ...scale.bands.map(({ colour, label }) => el("li", {}, swatch(colour), label))),
    el(
      "ul",
      { className: "symbols" },
      el("li", {}, swatch(PALETTE.wood), "Wooden building"),
      el("li", {}, swatch(PALETTE.nonWood), "Non-wood building"),
      el("li", {}, swatch(PALETTE.park), "Park"),
      el("li", {}, swatch(PALETTE.water), "Water"),
      sign("closed", "Closed"),
      sign("one-lane", "One lane only"),
      ...SHELTER_SIGNS.filter(([icon]) => inUse.has(icon)).map(([icon, label]) => sign(icon, label)),
    ),
  );
}

function sign(icon: Icon, label: string): HTMLElement {
  return el("li", {}, drawIcon(icon).canvas, label);
}

function swatch(colour: string): HTMLElement {
  const element = el("span", { className: "swatch" });
  element.style.backgroundColor = colour;
  return element;
}
