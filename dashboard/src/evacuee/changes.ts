import type { Instruction } from "./api";

/** Something that the walker must not miss. */
export type Change = "shelter" | "route" | "full" | "hold-lost" | "drill" | "real" | "stopped" | "resumed";

/**
 * What differs between two instructions, other than that some of the way has been walked.
 *
 * @param moved whether the second is for a new position, which may have snapped to a side street
 */
export function changesBetween(before: Instruction, after: Instruction, moved: boolean): Change[] {
  const sameShelter = before.shelter.id === after.shelter.id;
  const ahead = after.route.links.slice(moved ? 1 : 0);
  const changes: (Change | false)[] = [
    !sameShelter && "shelter",
    sameShelter && !after.arrived && !endsWith(before.route.links, ahead) && "route",
    sameShelter && !before.shelter.full && after.shelter.full && "full",
    before.held === true && after.held === false && !after.arrived && "hold-lost",
    before.drill !== after.drill && (after.drill ? "drill" : "real"),
  ];
  return changes.filter((change) => change !== false);
}

function endsWith(links: string[], tail: string[]): boolean {
  return tail.every((link, index) => link === links[links.length - tail.length + index]);
}

const OPPOSITES: Partial<Record<Change, Change>> = {
  drill: "real",
  real: "drill",
  stopped: "resumed",
  resumed: "stopped",
  shelter: "full",
};

/** Adds news to the changes that are still unread, and drops those that it has made untrue. */
export function withNews(unread: Change[], news: Change[]): Change[] {
  return [...news, ...unread.filter((old) => !news.some((change) => change === old || OPPOSITES[change] === old))];
}
