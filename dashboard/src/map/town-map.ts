import type { ExpressionSpecification, MapLibreMap } from "maplibre-gl";
import type { Closure, Item, Landmark, Shelter } from "../api/types";
import { numbersIn } from "../session/address";
import { el } from "../ui/dom";
import type { TownContext } from "../views/view";
import { addClosures } from "./closures";
import { createMap } from "./create-map";
import { addBuildings, addLandmarks } from "./ground";
import { PALETTE } from "./palette";
import { addShelters } from "./shelters";
import { addStreets } from "./streets";

/** Tiles of this zoom are exact to about 30 cm, and serve for all beyond it. */
const FINEST_TILES = 16;

export interface TownMap {
  map: MapLibreMap;
  shelters: Item<Shelter>[];
  closures: Item<Closure>[];
  /** Resolves once everything so far is drawn. */
  drawn: () => Promise<void>;
}

interface Options {
  /** The streets' colour; white by default. */
  streets?: ExpressionSpecification;
  withoutClosures?: boolean;
  /** Makes a map for pictures in this element, in place of one on the stage. */
  stillIn?: HTMLElement;
}

/** An outside base map, or empty text if the gateway has been given none. */
interface Settings {
  baseMap: string;
  baseMapCredit: string;
}

/** The scenario's ground, streets, shelters and closures, on which a view draws its own things. */
export async function openTownMap(context: TownContext, options: Options = {}): Promise<TownMap> {
  const { api, areaPath, scenarioPath, scenario, signal } = context;
  const container = options.stillIn ?? context.stage.appendChild(el("div", { className: "map" }));
  const [map, landmarks, shelters, closures, settings] = await Promise.all([
    createMap(context, container, options.stillIn !== undefined),
    api.features<Item<Landmark>>(`${areaPath}/landmarks`),
    api.features<Item<Shelter>>(`${areaPath}/shelters`),
    api.features<Item<Closure>>(`${scenarioPath}/closures`),
    fetch("/settings.json", { signal }).then(async (response) => (await response.json()) as Settings),
  ]);
  signal.throwIfAborted();

  if (settings.baseMap !== "") {
    map.addSource("base", { type: "raster", tiles: [settings.baseMap], tileSize: 256 });
    map.addLayer({ id: "base", type: "raster", source: "base", paint: { "raster-opacity": 0.6 } });
  }
  const tiles = [`${location.origin}/api/v1${scenarioPath}/tiles/{z}/{x}/{y}.mvt`];
  map.addSource("town", { type: "vector", tiles, maxzoom: FINEST_TILES, promoteId: "id" });
  addLandmarks(map, landmarks);
  addBuildings(map);
  addStreets(map, options.streets ?? PALETTE.white);
  addShelters(map, shelters, scenario.hazard);
  addClosures(map, options.withoutClosures ? [] : closures);
  container.append(
    el("p", { className: "credit" }, [context.area.attribution, settings.baseMapCredit].filter(Boolean).join(" · ")),
  );

  const drawn = async () => {
    // The panel and the drawer have taken their room by now.
    map.resize();
    if (!options.stillIn && numbersIn("at", 3) === null) {
      map.fitBounds(context.bounds, { padding: 16, maxZoom: 18, animate: false }, { fitted: true });
    }
    map.triggerRepaint();
    await map.once("idle");
  };
  return { map, shelters, closures, drawn };
}
