import type { LonLat } from "../api/types";

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
export const CATEGORIES = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#6b5b95",
  "#b8a900",
] as const;

export function category(index: number): string {
  return CATEGORIES[index % CATEGORIES.length] ?? CATEGORIES[0];
}

/** A colour for each place, by id. Where colours must repeat, each goes to the one whose nearest wearer is farthest away. */
export function coloursOf(places: { id: string; position: LonLat }[]): Map<string, string> {
  const wearers = CATEGORIES.map((): LonLat[] => []);
  return new Map(
    places.map(({ id, position }) => {
      const gaps = wearers.map((others) =>
        Math.min(...others.map(([lon, lat]) => Math.hypot(lon - position[0], lat - position[1]))),
      );
      const best = gaps.indexOf(Math.max(...gaps));
      wearers[best]?.push(position);
      return [id, category(best)];
    }),
  );
}
