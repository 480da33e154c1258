import type { ExpressionSpecification, MapLibreMap } from "maplibre-gl";
import type { Item, Landmark } from "../api/types";
import { PALETTE } from "./palette";

/** Draws parks, water and railways. */
export function addLandmarks(map: MapLibreMap, features: Item<Landmark>[]): void {
  map.addSource("landmarks", { type: "geojson", data: { type: "FeatureCollection", features } });
  for (const kind of ["park", "water"] as const) {
    map.addLayer({
      id: kind,
      type: "fill",
      source: "landmarks",
      filter: landmarksOf(kind, "Polygon"),
      paint: { "fill-color": PALETTE[kind] },
    });
  }
  map.addLayer({
    id: "streams",
    type: "line",
    source: "landmarks",
    filter: landmarksOf("water", "LineString"),
    paint: { "line-color": PALETTE.water, "line-width": ["interpolate", ["linear"], ["zoom"], 12, 1, 18, 8] },
  });
  map.addLayer({
    id: "railways",
    type: "line",
    source: "landmarks",
    filter: landmarksOf("railway", "LineString"),
    paint: { "line-color": PALETTE.ink, "line-opacity": 0.3, "line-width": 1.5, "line-dasharray": [4, 2] },
  });
}

function landmarksOf(kind: Landmark["kind"], shape: "Polygon" | "LineString"): ExpressionSpecification {
  return ["all", ["==", ["get", "kind"], kind], ["==", ["geometry-type"], shape]];
}

/** Draws buildings from the tiles. */
export function addBuildings(map: MapLibreMap): void {
  const tiles = { source: "town", "source-layer": "buildings" };
  const byStructure: ExpressionSpecification = ["match", ["get", "structure"], "wood", PALETTE.wood, PALETTE.nonWood];
  map.addLayer({
    id: "buildings",
    type: "fill",
    ...tiles,
    paint: { "fill-color": ["to-color", ["coalesce", ["feature-state", "colour"], byStructure]] },
  });
  map.addLayer({
    id: "building-edges",
    type: "line",
    ...tiles,
    minzoom: 16,
    paint: { "line-color": PALETTE.ink, "line-opacity": 0.15 },
  });
}

/** Gives some buildings colours of their own, by id, in place of any that were given before. */
export function colourBuildings(map: MapLibreMap, colours: [string, string][]): void {
  const tiles = { source: "town", sourceLayer: "buildings" };
  map.removeFeatureState(tiles);
  for (const [id, colour] of colours) {
    map.setFeatureState({ ...tiles, id }, { colour });
  }
}
