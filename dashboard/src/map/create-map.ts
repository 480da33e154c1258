import { MapLibreMap, NavigationControl, ScaleControl, setWorkerUrl } from "maplibre-gl";
import workerUrl from "maplibre-gl/dist/maplibre-gl-worker.mjs?url";
import { numbersIn, remember } from "../session/address";
import { t } from "../session/language";
import type { TownContext } from "../views/view";
import { PALETTE } from "./palette";

// The content security policy allows a worker only from a file of this host.
setWorkerUrl(workerUrl);

export const MAX_ZOOM = 20;

/** An empty map that is ready for layers, and lives until the view is left. A `still` one shows the whole area, for a picture. */
export async function createMap(context: TownContext, container: HTMLElement, still: boolean): Promise<MapLibreMap> {
  requireWebGl();
  const [lon = 0, lat = NaN, zoom = 0] = (still ? null : numbersIn("at", 3)) ?? [];
  const map = new MapLibreMap({
    container,
    ...(Math.abs(lat) <= 85 ? { center: [lon, lat], zoom } : { bounds: context.bounds }),
    fitBoundsOptions: { padding: 16, maxZoom: 18 },
    maxZoom: MAX_ZOOM,
    // With no `glyphs` address, MapLibre draws labels in the browser's own fonts.
    style: {
      version: 8,
      sources: {},
      layers: [{ id: "land", type: "background", paint: { "background-color": PALETTE.land } }],
    },
    // The key goes to this host alone, and never to an outside base map.
    transformRequest: (url) =>
      url.startsWith(`${location.origin}/api/`)
        ? { url, headers: { Authorization: context.api.authorization } }
        : { url },
    // That control reads its text as markup.
    attributionControl: false,
    canvasContextAttributes: { preserveDrawingBuffer: still },
    interactive: !still,
    fadeDuration: 0,
    dragRotate: false,
    touchPitch: false,
    locale: {
      "Map.Title": t(
        "Map. The arrow keys move it, and Enter picks its centre.",
        "地図。矢印キーで移動し、Enter キーで中心の地点を選択します。",
      ),
      "NavigationControl.ZoomIn": t("Zoom in", "拡大"),
      "NavigationControl.ZoomOut": t("Zoom out", "縮小"),
    },
  });
  context.signal.addEventListener("abort", () => {
    map.remove();
  });
  map.on("error", (event) => {
    // The town's own streets are enough, so an outside map that fails is only missed.
    if (!("sourceId" in event) || event.sourceId !== "base") {
      context.fail(
        new Error(t(`Drawing failed: ${event.error.message}`, `地図を描画できません: ${event.error.message}`), {
          cause: event.error,
        }),
      );
    }
  });
  if (!still) {
    addControls(map);
  }
  await map.once("load");
  return map;
}

function addControls(map: MapLibreMap): void {
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  map.addControl(new NavigationControl({ showCompass: false }), "top-left");
  map.addControl(new ScaleControl(), "bottom-left");
  // Fitting the area and resizing end a move too, and must not pin a map that nobody has moved.
  let resized = false;
  map.on("resize", () => (resized = true));
  map.on("moveend", (event) => {
    if (!resized && !("fitted" in event)) {
      const { lng, lat } = map.getCenter();
      remember({ at: [lng.toFixed(5), lat.toFixed(5), map.getZoom().toFixed(2)].join() });
    }
    resized = false;
  });
}

function requireWebGl(): void {
  const context = document.createElement("canvas").getContext("webgl2");
  if (!context) {
    throw new Error(
      t(
        "This browser has no WebGL 2. Turn on hardware acceleration, or try another browser.",
        "このブラウザは WebGL 2 に対応していません。ハードウェアアクセラレーションを有効にするか、別のブラウザをお使いください。",
      ),
    );
  }
  context.getExtension("WEBGL_lose_context")?.loseContext();
}
