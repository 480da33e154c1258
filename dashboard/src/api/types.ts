/** The fields of the API's answers that several views read. /openapi.json describes them all. */
import type { Feature, Geometry } from "geojson";

export type Item<P> = Feature<Geometry, P>;

/** Longitude and latitude. */
export type LonLat = [number, number];

/** West, south, east and north, in degrees. */
export type Bounds = [number, number, number, number];

/** Each may do all that those before it may. */
export const ROLES = ["viewer", "reporter", "planner", "admin"] as const;

export type Role = (typeof ROLES)[number];

export interface Caller {
  id: string;
  name: string;
  role: Role;
}

export interface Area {
  id: string;
  name: string;
  fictional: boolean;
  attribution: string | null;
  /** Null while the area has no roads. */
  bbox: Bounds | null;
  counts: { links: number; buildings: number; shelters: number; districts: number; people: number; persons: number };
}

export interface Scenario {
  id: string;
  model: "count" | "probability";
  hazard: string;
  revision: number;
  intensity: number | null;
  defaults: { storeyHeight: number; storeys: number; woodenUpTo: number; widths: Record<string, number> };
  inputs: RiskInputs;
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

export interface Landmark {
  kind:
    "assembly-point" | "school" | "community-centre" | "park" | "water" | "railway" | "junction" | "point-of-interest";
}

export interface Shelter {
  id: string;
  name: string;
  lon: number;
  lat: number;
  kind: "temporary" | "wide-area" | "shelter";
  capacity: number | null;
  occupancy: number;
  status: "open" | "full" | "closed";
  hazards: string[];
  /** Kept for people with needs. */
  welfare: boolean;
  address: string | null;
  phone: string | null;
  /** Holds "shelter" when nobody designated the place. */
  assumed: string[];
}

export type Effect = "closed" | "one-lane";

export interface Closure {
  id: string;
  links: string[];
  effect: Effect;
  reason: string | null;
  repairDays: number | null;
  /** Metres. */
  length: number;
  /** Null for a real report, which holds in every scenario. */
  scenario: string | null;
  warnings: string[];
}

/** What a result says of itself. */
export interface Remarked {
  assumptions: string[];
  warnings: string[];
}

/** A result that is kept. */
export interface Stored extends Remarked {
  id: string;
  basis: { scenario: string; revision: number };
  createdAt: string;
  stale?: boolean;
}
