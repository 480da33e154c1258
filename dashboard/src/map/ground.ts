import type { ExpressionSpecification, MapLibreMap } from "maplibre-gl";
import type { Building, Features, Landmark } from "../api/types";
import { PALETTE } from "./palette";

/** Draws parks, water and buildings. */
export function addGround(map: MapLibreMap, landmarks: Features<Landmark>, buildings: Features<Building>): void {
  map.addSource("landmarks", { type: "geojson", data: landmarks });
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

  map.addSource("buildings", { type: "geojson", data: buildings });
  map.addLayer({
    id: "buildings",
    type: "fill",
    source: "buildings",
    paint: { "fill-color": ["match", ["get", "structure"], "wood", PALETTE.wood, PALETTE.nonWood] },
  });
  map.addLayer({
    id: "building-edges",
    type: "line",
    source: "buildings",
    minzoom: 16,
    paint: { "line-color": PALETTE.ink, "line-opacity": 0.15 },
  });
}

function landmarksOf(kind: Landmark["kind"], shape: "Polygon" | "LineString"): ExpressionSpecification {
  return ["all", ["==", ["get", "kind"], kind], ["==", ["geometry-type"], shape]];
}
