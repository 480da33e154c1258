/** A value in an English format string, with the fixed text that follows it. */
interface Slot {
  /** Counted from 1, as Java counts arguments. */
  place: number;
  numeric: boolean;
  inQuotes: boolean;
  after: string;
}

/** A Java format string, taken apart for matching. */
export interface Format {
  start: string;
  slots: Slot[];
}

// "%s%s" has no boundary to find, so it counts as one value.
const SPECIFIER = /%%|%s%s|%(?:(\d+)\$)?,?(?:\.\d+)?([dfs])/g;

/** Reads `%d`, `%,d`, `%.2f`, `%s`, `%1$s` and `%%`. */
export function parseFormat(english: string): Format {
  const format: Format = { start: "", slots: [] };
  const append = (text: string): void => {
    const last = format.slots.at(-1);
    if (last) last.after += text;
    else format.start += text;
  };
  let from = 0;
  let unnumbered = 0;
  for (const found of english.matchAll(SPECIFIER)) {
    append(english.slice(from, found.index));
    from = found.index + found[0].length;
    if (found[0] === "%%") {
      append("%");
    } else {
      format.slots.push({
        place: found[1] ? Number(found[1]) : ++unnumbered,
        numeric: found[2] === "d" || found[2] === "f",
        inQuotes: english[found.index - 1] === "'" && english[from] === "'",
        after: "",
      });
    }
  }
  append(english.slice(from));
  return format;
}
