import type { Feature, Geometry } from "geojson";
import type {
  CircleLayerSpecification,
  FillLayerSpecification,
  GeoJSONSource,
  LineLayerSpecification,
  MapLibreMap,
  SymbolLayerSpecification,
} from "maplibre-gl";
import type { LonLat } from "../api/types";
import { LABEL_FONT } from "./labels";
import { PALETTE } from "./palette";

type Bare<T> = T extends unknown ? Omit<T, "id" | "source"> : never;
type Layer = Bare<
  CircleLayerSpecification | FillLayerSpecification | LineLayerSpecification | SymbolLayerSpecification
>;

/** Replaces the features of an overlay. */
export type Overlay = (features: Feature[]) => void;

/** Adds layers over the streets. Symbols go on top of everything, and the rest under the names. */
export function overlay(map: MapLibreMap, id: string, ...layers: Layer[]): Overlay {
  map.addSource(id, { type: "geojson", data: { type: "FeatureCollection", features: [] } });
  layers.forEach((layer, index) => {
    map.addLayer(
      { ...layer, id: `${id}-${String(index)}`, source: id },
      layer.type === "symbol" ? undefined : "street-names",
    );
  });
  return (features) => {
    void map.getSource<GeoJSONSource>(id)?.setData({ type: "FeatureCollection", features });
  };
}

/** A layer of each feature's `label`, beside its point. */
export function labels(): Layer {
  return {
    type: "symbol",
    layout: {
      "text-field": ["get", "label"],
      "text-font": LABEL_FONT,
      "text-size": 13,
      "text-variable-anchor": ["bottom", "top", "left", "right"],
      "text-radial-offset": 1.1,
    },
    paint: { "text-color": PALETTE.ink, "text-halo-color": PALETTE.white, "text-halo-width": 2 },
  };
}

/** A layer of each feature's short `label`, in white on its dot. */
export function numerals(): Layer {
  return {
    type: "symbol",
    filter: ["has", "label"],
    layout: { "text-field": ["get", "label"], "text-font": LABEL_FONT, "text-size": 13, "text-padding": 0 },
    paint: { "text-color": PALETTE.white },
  };
}

/** A layer of dots in each feature's `colour`. */
export function dots(radius: number, rim = 2): Layer {
  return {
    type: "circle",
    filter: ["==", ["geometry-type"], "Point"],
    paint: {
      "circle-radius": radius,
      "circle-color": ["get", "colour"],
      "circle-stroke-color": PALETTE.white,
      "circle-stroke-width": rim,
    },
  };
}

export function feature(geometry: Geometry, properties: object = {}): Feature {
  return { type: "Feature", geometry, properties };
}

export function point(coordinates: LonLat, properties: object = {}): Feature {
  return feature({ type: "Point", coordinates }, properties);
}
