import type { MapLibreMap } from "maplibre-gl";
import type { Item, LonLat, Shelter } from "../api/types";
import { t } from "../session/language";
import { addIcons, type Icon } from "./icons";
import { LABEL_FONT } from "./labels";
import { PALETTE } from "./palette";

/** Draws every shelter, and as many names as fit. Those that are estimated or of no use in `hazard` say so. */
export function addShelters(map: MapLibreMap, shelters: Item<Shelter>[], hazard: string): void {
  const features = shelters.map((shelter) => ({
    ...shelter,
    properties: { id: shelter.properties.id, ...signOf(shelter.properties, hazard) },
  }));
  addIcons(map, ["shelter", "estimated-shelter", "unavailable-shelter"]);
  map.addSource("shelters", { type: "geojson", data: { type: "FeatureCollection", features } });
  map.addLayer({
    id: "shelter-names",
    type: "symbol",
    source: "shelters",
    layout: {
      "text-field": ["get", "label"],
      "text-font": LABEL_FONT,
      "text-size": 12,
      "text-max-width": 12,
      "text-variable-anchor": ["top", "bottom", "left", "right"],
      "text-radial-offset": 1.35,
      "text-padding": 0,
    },
    paint: { "text-color": PALETTE.ink, "text-halo-color": PALETTE.white, "text-halo-width": 2 },
  });
  // A higher layer is placed first, so the names keep clear of every sign.
  map.addLayer({
    id: "shelters",
    type: "symbol",
    source: "shelters",
    layout: {
      "icon-image": ["get", "icon"],
      "icon-size": ["interpolate", ["linear"], ["zoom"], 12, 0.6, 15, 1.1],
      "icon-padding": 0,
      "icon-allow-overlap": true,
    },
  });
}

/** The id of the shelter whose sign is at a position, if any. */
export function shelterAt(map: MapLibreMap, position: LonLat): string | undefined {
  const [sign] = map.queryRenderedFeatures(map.project(position), { layers: ["shelters"] });
  return sign?.properties.id as string | undefined;
}

export function signOf(shelter: Shelter, hazard: string): { icon: Icon; label: string } {
  const estimated = shelter.assumed.includes("shelter");
  const obstacles = [
    ...(shelter.status === "open" ? [] : [shelter.status === "full" ? t("full", "満員") : t("closed", "閉鎖")]),
    ...(shelter.hazards.includes(hazard) ? [] : [t(`unfit for ${hazard}`, "この災害には不適")]),
  ];
  const notes = [
    ...(estimated ? [t("estimated", "推定")] : []),
    ...(shelter.welfare ? [t("welfare", "福祉避難所")] : []),
    ...obstacles,
  ];
  const label = notes.length === 0 ? shelter.name : `${shelter.name}\n(${notes.join(", ")})`;
  if (obstacles.length > 0) {
    return { icon: "unavailable-shelter", label };
  }
  return { icon: estimated ? "estimated-shelter" : "shelter", label };
}
