/** Longitude and latitude. */
export type Position = [number, number];

const METRES_PER_DEGREE = 111_195;

/** Metres east and north of an origin, on a flat earth: good enough for a walk. */
export function offset(origin: Position, position: Position): [number, number] {
  const shrink = Math.cos((origin[1] * Math.PI) / 180);
  return [(position[0] - origin[0]) * shrink * METRES_PER_DEGREE, (position[1] - origin[1]) * METRES_PER_DEGREE];
}

export function metresBetween(one: Position, other: Position): number {
  return Math.hypot(...offset(one, other));
}
