import type { MapLibreMap } from "maplibre-gl";
import { loadTown, type Town } from "../../api/areas";
import { addClosures } from "../../map/closures";
import { createMap } from "../../map/create-map";
import { addGround } from "../../map/ground";
import { addShelters } from "../../map/shelters";
import { addStreets, onStreetClick, selectStreet } from "../../map/streets";
import { el } from "../../ui/dom";
import type { ViewContext } from "../view";
import { detailsHint, linkDetails } from "./details";
import { assumedInputs, warnings } from "./inputs";
import { legend } from "./legend";
import { colourExpression, scaleOf } from "./scale";

/** The risk map of the default scenario. */
export async function showRiskView({ api, area, bounds, panel, stage, signal, fail }: ViewContext): Promise<void> {
  const container = el("div", { className: "map" });
  stage.append(container);
  const [town, map] = await Promise.all([loadTown(api, area), createMap(container, bounds, signal, fail)]);
  signal.throwIfAborted();

  const scale = scaleOf(town.basis.model);
  addGround(map, town.landmarks, town.buildings);
  addStreets(map, town.links, colourExpression(scale), ["get", "risk"]);
  addShelters(map, town.shelters, town.basis.hazard);
  addClosures(map, town.closures);

  panel.append(...warnings(town.inputs), legend(scale, town), assumedInputs(town.inputs));
  stage.append(streetInspector(map, town));
  await map.once("idle");
}

/** A card that follows the street last clicked. */
function streetInspector(map: MapLibreMap, town: Town): HTMLElement {
  const card = el("section", { id: "details", ariaLabel: "Street details", ariaLive: "polite" }, ...detailsHint());
  const links = new Map(town.links.features.map(({ properties }) => [properties.id, properties]));
  const closures = town.closures.features.map(({ properties }) => properties);

  function select(id?: string): void {
    selectStreet(map, id);
    const link = id === undefined ? undefined : links.get(id);
    if (!link) {
      card.replaceChildren(...detailsHint());
      return;
    }
    const touching = closures.filter((closure) => closure.links.includes(link.id));
    card.replaceChildren(
      ...linkDetails(link, touching, () => {
        select();
      }),
    );
  }

  onStreetClick(map, select);
  return card;
}
