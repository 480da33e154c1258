import { MapLibreMap, NavigationControl, ScaleControl, setWorkerUrl } from "maplibre-gl";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?url";
import type { Bounds } from "../api/types";
import { PALETTE } from "./palette";

// The content security policy allows a worker only from a file of this host.
setWorkerUrl(workerUrl);

export const MAX_ZOOM = 20;

/** An empty map of `bounds`, ready for layers, which lives until `signal` is aborted. */
export async function createMap(
  container: HTMLElement,
  bounds: Bounds,
  signal: AbortSignal,
  fail: (error: unknown) => void,
): Promise<MapLibreMap> {
  requireWebGl();
  const map = new MapLibreMap({
    container,
    bounds,
    fitBoundsOptions: { padding: 16, maxZoom: 18 },
    maxZoom: MAX_ZOOM,
    // With no `glyphs` address, MapLibre draws labels in the browser's own fonts.
    style: {
      version: 8,
      sources: {},
      layers: [{ id: "land", type: "background", paint: { "background-color": PALETTE.land } }],
    },
    // That control reads its text as markup. The panel gives the credit.
    attributionControl: false,
    dragRotate: false,
    touchPitch: false,
  });
  signal.addEventListener("abort", () => {
    map.remove();
  });
  map.on("error", ({ error }) => {
    fail(new Error(`Drawing failed: ${error.message}`, { cause: error }));
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  map.addControl(new NavigationControl({ showCompass: false }), "top-left");
  map.addControl(new ScaleControl(), "bottom-right");
  await map.once("load");
  return map;
}

function requireWebGl(): void {
  const context = document.createElement("canvas").getContext("webgl2");
  if (!context) {
    throw new Error("This browser has no WebGL 2. Turn on hardware acceleration, or try another browser.");
  }
  context.getExtension("WEBGL_lose_context")?.loseContext();
}
