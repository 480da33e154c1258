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

export function nearestOnLine(position: Position, line: Position[]): Position {
  const nearest = line.map((start, index): Position => {
    const end = line[index + 1] ?? start;
    const [x, y] = offset(start, position);
    const [dx, dy] = offset(start, end);
    const along = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    return [start[0] + along * (end[0] - start[0]), start[1] + along * (end[1] - start[1])];
  });
  return nearest.reduce((best, point) =>
    metresBetween(position, point) < metresBetween(position, best) ? point : best,
  );
}
