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

export function metresToLine(position: Position, line: Position[]): number {
  const points = line.map((point) => offset(position, point));
  const distances = points.map(([x, y], index) => {
    const [nextX, nextY] = points[index + 1] ?? [x, y];
    const [dx, dy] = [nextX - x, nextY - y];
    const along = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x + along * dx, y + along * dy);
  });
  return Math.min(...distances);
}
