/** The page's state lives in its address, so that a reload or a copied link restores the view. */

/** What holds across views. Any other parameter belongs to one view. */
const LASTING = ["area", "scenario", "lang", "at"];

export type Changes = Record<string, string | null>;

export function param(name: string): string | null {
  return new URLSearchParams(location.search).get(name);
}

/** A parameter of so many numbers joined with commas, or null if it is absent or something else. */
export function numbersIn(name: string, count: number): number[] | null {
  const numbers = (param(name) ?? "x").split(",").map((part) => (part === "" ? NaN : Number(part)));
  return numbers.length === count && numbers.every(Number.isFinite) ? numbers : null;
}

/** Changes the address without a new entry in the history. Null removes a parameter. */
export function remember(changes: Changes): void {
  history.replaceState(null, "", changed(new URLSearchParams(location.search), changes));
}

/** The address of another view, which keeps nothing of this one's own. */
export function addressOf(changes: Changes): string {
  const lasting = [...new URLSearchParams(location.search)].filter(([name]) => LASTING.includes(name));
  return changed(new URLSearchParams(lasting), changes);
}

function changed(query: URLSearchParams, changes: Changes): string {
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) {
      query.delete(name);
    } else {
      query.set(name, value);
    }
  }
  return `${location.pathname}?${query.toString().replaceAll("%2C", ",")}`;
}
