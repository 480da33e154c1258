import type { Geometry, Position } from "geojson";
import { LngLat, type MapLibreMap } from "maplibre-gl";
import type { Closure, Item } from "../api/types";
import { addIcons } from "./icons";
import { PALETTE } from "./palette";

/** Draws each closure as it was reported, with a sign that shows at any zoom. Add them last, so that no name hides one. */
export function addClosures(map: MapLibreMap, closures: Item<Closure>[]): void {
  const lowestLabels = map.getLayersOrder().find((id) => map.getLayer(id)?.type === "symbol");
  addIcons(map, ["closed", "one-lane"]);
  map.addSource("closures", { type: "geojson", data: { type: "FeatureCollection", features: closures } });
  map.addLayer(
    {
      id: "closed-zones",
      type: "fill",
      source: "closures",
      filter: ["==", ["geometry-type"], "Polygon"],
      paint: { "fill-color": PALETTE.ink, "fill-opacity": 0.15 },
    },
    lowestLabels,
  );
  map.addLayer(
    {
      id: "closure-lines",
      type: "line",
      source: "closures",
      paint: { "line-color": PALETTE.ink, "line-width": 5 },
    },
    lowestLabels,
  );
  map.addLayer(
    {
      id: "closure-stripes",
      type: "line",
      source: "closures",
      paint: { "line-color": PALETTE.white, "line-width": 3, "line-dasharray": [1, 1.5] },
    },
    lowestLabels,
  );

  const signs = closures.flatMap((closure) =>
    signPositions(closure.geometry).map((coordinates) => ({
      ...closure,
      geometry: { type: "Point" as const, coordinates },
    })),
  );
  map.addSource("closure-signs", { type: "geojson", data: { type: "FeatureCollection", features: signs } });
  map.addLayer({
    id: "closure-signs",
    type: "symbol",
    source: "closure-signs",
    layout: { "icon-image": ["get", "effect"], "icon-size": 0.85, "icon-allow-overlap": true },
  });
}

/** One position on each part of a shape. A zone's sign stands on its edge, since its centre may lie outside it. */
export function signPositions(geometry: Geometry): Position[] {
  switch (geometry.type) {
    case "Point":
      return [geometry.coordinates];
    case "MultiPoint":
      return geometry.coordinates;
    case "LineString":
      return middleOf(geometry.coordinates);
    case "MultiLineString":
    case "Polygon":
      return geometry.coordinates.flatMap(middleOf);
    case "MultiPolygon":
      return geometry.coordinates.flat().flatMap(middleOf);
    case "GeometryCollection":
      return geometry.geometries.flatMap(signPositions);
  }
}

/** The point halfway along a line. At its end, a sign would seem to close the junction. */
function middleOf(line: Position[]): Position[] {
  const points = line.map(([lon = 0, lat = 0]) => new LngLat(lon, lat));
  const segments = points.flatMap((from, index) => {
    const to = points[index + 1];
    return to ? [{ from, to, metres: from.distanceTo(to) }] : [];
  });
  let metresLeft = segments.reduce((sum, { metres }) => sum + metres, 0) / 2;
  for (const { from, to, metres } of segments) {
    if (metresLeft < metres) {
      const share = metresLeft / metres;
      return [[from.lng + share * (to.lng - from.lng), from.lat + share * (to.lat - from.lat)]];
    }
    metresLeft -= metres;
  }
  return line.slice(0, 1);
}
