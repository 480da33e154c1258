import type { Api } from "../api/client";
import type { Area, Bounds } from "../api/types";

/** What a view is given. A view is a function of this that resolves once it has drawn everything. */
export interface ViewContext {
  api: Api;
  area: Area;
  bounds: Bounds;
  /** Takes the view's sections, under the area's summary. */
  panel: HTMLElement;
  /** Takes the map, and whatever floats over it. */
  stage: HTMLElement;
  /** Aborted when the user leaves the view. */
  signal: AbortSignal;
  /** Replaces the view with an error. */
  fail: (error: unknown) => void;
}
