import type { Api } from "../api/client";
import type { Area, Bounds, Role, Scenario } from "../api/types";
import type { Changes } from "../session/address";

/** What every view is given. A view is a function of this that resolves once it has drawn everything. */
export interface PageContext {
  api: Api;
  can: (role: Role) => boolean;
  areas: Area[];
  area: Area | undefined;
  /** Takes the map, or a whole page. */
  stage: HTMLElement;
  /** Aborted when the user leaves the view. */
  signal: AbortSignal;
  /** Replaces the view with an error. */
  fail: (error: unknown) => void;
  /** Opens this view afresh, at the present address. */
  reopen: () => void;
  /** Opens another address. */
  go: (changes: Changes) => void;
}

/** What a view of a town that has roads is given. */
export interface TownContext extends PageContext {
  area: Area;
  bounds: Bounds;
  scenario: Scenario;
  scenarios: Scenario[];
  areaPath: string;
  scenarioPath: string;
  /** Takes the sections beside the map. */
  panel: HTMLElement;
  /** Takes the charts under the map. */
  drawer: HTMLElement;
}

export function pathOf(area: Area): string {
  return `/areas/${encodeURIComponent(area.id)}`;
}
