/** The fields of the API's answers that the dashboard reads. /openapi.json describes them all. */
import type { FeatureCollection, Geometry } from "geojson";

export type Features<P> = FeatureCollection<Geometry, P>;

/** West, south, east and north, in degrees. */
export type Bounds = [number, number, number, number];

export interface Area {
  id: string;
  name: string;
  fictional: boolean;
  attribution: string | null;
  /** Null while the area has no roads. */
  bbox: Bounds | null;
  counts: { nodes: number; links: number; buildings: number; shelters: number; districts: number; persons: number };
}

export interface Landmark {
  kind: "assembly-point" | "school" | "community-centre" | "park" | "water";
}

export interface Building {
  structure: "wood" | "non-wood";
}

export interface Shelter {
  name: string;
  status: "open" | "full" | "closed";
  hazards: string[];
  /** Holds "shelter" when nobody designated the place. */
  assumed: string[];
}

export type Effect = "closed" | "one-lane";

export interface Link {
  id: string;
  name: string | null;
  /** Metres. */
  length: number;
  /** Metres. */
  width: number;
  tunnel: boolean;
  risk: number;
  /** Null under the count model. */
  blockProbability: number | null;
  /** Too narrow even with no debris. */
  impassable: boolean;
  closed: boolean;
  effect: Effect | null;
  assumed: string[];
}

export interface Closure {
  links: string[];
  effect: Effect;
  reason: string | null;
}

/** What an answer was worked out from. */
export interface Basis {
  revision: number;
  model: string;
  hazard: string;
}

/** What a risk map rests on. Each share runs from 0 to 1. */
export interface RiskInputs {
  buildings: number;
  assumedStoreys: number;
  assumedStructure: number;
  assumedYear: number;
  assumedWidth: number;
  warnings: string[];
}
