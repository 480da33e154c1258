import type { ExpressionSpecification, LineLayerSpecification, MapLibreMap, PointLike } from "maplibre-gl";
import type { LonLat } from "../api/types";
import { MAX_ZOOM } from "./create-map";
import { LABEL_FONT } from "./labels";
import { PALETTE } from "./palette";

const EQUATOR_METRES = 40_075_017;
const WORLD_PIXELS_AT_ZOOM_0 = 512;
const THINNEST_PIXELS = 1.2;

/** How far a click may miss a street. The nearer reach is tried first, so that a direct hit wins. */
const REACHES_PIXELS = [0, 3, 8];

/** Draws streets from the tiles at their real width, in a view's colour. Where they overlap, the riskier is on top. */
export function addStreets(map: MapLibreMap, colour: ExpressionSpecification | string): void {
  const latitude = map.getCenter().lat;
  const line = (id: string, paint: LineLayerSpecification["paint"]): LineLayerSpecification => ({
    id,
    type: "line",
    source: "town",
    "source-layer": "links",
    layout: { "line-cap": "round", "line-join": "round", "line-sort-key": ["get", "risk"] },
    paint,
  });
  const opacity: ExpressionSpecification = ["case", ["get", "tunnel"], 0.3, 1];

  map.addLayer(
    line("kerbs", { "line-color": PALETTE.kerb, "line-width": width(latitude, 1), "line-opacity": opacity }),
  );
  map.addLayer(line("streets", { "line-color": colour, "line-width": width(latitude, 0), "line-opacity": opacity }));
  map.addLayer(
    line("selection", { "line-color": PALETTE.selection, "line-width": 3, "line-gap-width": width(latitude, 1) }),
  );
  selectStreet(map, undefined);
  map.addLayer({
    id: "street-names",
    type: "symbol",
    source: "town",
    "source-layer": "links",
    minzoom: 16,
    filter: ["to-boolean", ["get", "name"]],
    layout: { "symbol-placement": "line", "text-field": ["get", "name"], "text-font": LABEL_FONT, "text-size": 12 },
    paint: { "text-color": PALETTE.ink, "text-halo-color": PALETTE.white, "text-halo-width": 1.5 },
  });
}

/** Outlines one link, or none. */
export function selectStreet(map: MapLibreMap, id: string | undefined): void {
  map.setFilter("selection", id === undefined ? false : ["==", ["get", "id"], id]);
}

/** The id of the link at a position, if there is one. */
export function streetAt(map: MapLibreMap, position: LonLat): string | undefined {
  const { x, y } = map.project(position);
  for (const reach of REACHES_PIXELS) {
    const box: [PointLike, PointLike] = [
      [x - reach, y - reach],
      [x + reach, y + reach],
    ];
    const [hit] = map.queryRenderedFeatures(box, { layers: ["streets"] });
    if (hit) {
      return String(hit.properties.id);
    }
  }
  return undefined;
}

/** A link's width in pixels. MapLibre takes the zoom only at the top of an expression, so each level has a stop. */
function width(latitude: number, extraPixels: number): ExpressionSpecification {
  const worldMetres = EQUATOR_METRES * Math.cos((latitude * Math.PI) / 180);
  const stops: (number | ExpressionSpecification)[] = [];
  for (let zoom = 10; zoom <= MAX_ZOOM; zoom++) {
    const pixelsPerMetre = (WORLD_PIXELS_AT_ZOOM_0 * 2 ** zoom) / worldMetres;
    stops.push(zoom, ["+", extraPixels, ["max", THINNEST_PIXELS, ["*", ["get", "width"], pixelsPerMetre]]]);
  }
  return ["interpolate", ["exponential", 2], ["zoom"], ...stops];
}
