import { parseFormat, type Format } from "./formats";

/** Japanese by English format string, by group. */
export type Catalogue = Record<string, Record<string, string>>;

interface Entry extends Format {
  japanese: string;
  /** How each value is read, by its place. One that is not listed passes through. */
  kinds: Map<number, string>;
}

/** The values matched so far, by place. */
type Values = ReadonlyMap<number, { english: string; japanese: string }>;

const PLACE = /\{(\d+)(?::(\w+))?\}/g;
const NUMBER = /^-?\d[\d,]*(?:\.\d+)?$/;

/** Far more than a real sentence needs. Text that uses them up stays in English. */
const MAX_TRIES = 2000;

function entryOf(english: string, japanese: string): Entry {
  const kinds = new Map<number, string>();
  for (const [, place, kind] of japanese.matchAll(PLACE)) {
    if (kind) kinds.set(Number(place), kind);
  }
  return { ...parseFormat(english), japanese, kinds };
}

function fixedLength(format: Format): number {
  return format.slots.reduce((sum, slot) => sum + slot.after.length, format.start.length);
}

/** Whether a sentence ends inside the text, outside quotes. If so, the text is more than a value. */
function spansSentences(text: string): boolean {
  return text.replace(/'[^']*'/g, "").includes(". ");
}

/**
 * Matches text against format strings from end to end, the most specific first. Each value is tried up to every
 * occurrence of the fixed text after it. Tries are counted and each is linear in the text, so the whole is linear too.
 */
export class Translator {
  private readonly groups = new Map<string, Entry[]>();
  private triesLeft = 0;

  constructor(catalogues: Catalogue[]) {
    for (const [name, pairs] of catalogues.flatMap((catalogue) => Object.entries(catalogue))) {
      const added = Object.entries(pairs).map(([english, japanese]) => entryOf(english, japanese));
      const entries = [...(this.groups.get(name) ?? []), ...added];
      entries.sort((a, b) => fixedLength(b) - fixedLength(a));
      this.groups.set(name, entries);
    }
  }

  translate(sentence: string): string | undefined {
    this.triesLeft = MAX_TRIES;
    const japanese = this.byGroup("sentence", sentence);
    // A search that was cut short may have missed a second reading.
    return this.triesLeft > 0 ? japanese : undefined;
  }

  private byKind(kind: string, text: string): string | undefined {
    switch (kind) {
      case "word":
        return /^\S+$/.test(text) ? text : undefined;
      case "quoted":
        return /^'.*'$/s.test(text) && !spansSentences(text) ? text : undefined;
      case "sentences":
        return this.inSequence(text);
      default:
        return this.byGroup(kind, text);
    }
  }

  private inSequence(text: string): string | undefined {
    for (let stop = text.indexOf(". "); stop >= 0 && this.triesLeft-- > 0; stop = text.indexOf(". ", stop + 1)) {
      const first = this.byGroup("sentence", text.slice(0, stop + 1));
      const rest = first && this.inSequence(text.slice(stop + 2));
      if (first && rest) return first + rest;
    }
    return this.byGroup("sentence", text);
  }

  private byGroup(group: string, text: string): string | undefined {
    for (const entry of this.groups.get(group) ?? []) {
      if (!text.startsWith(entry.start) || !text.endsWith(entry.slots.at(-1)?.after ?? "")) continue;
      const [reading, ...others] = new Set(this.readings(entry, 0, text.slice(entry.start.length), new Map()));
      // A user's name can hold the sentence's own words, and a guess at where it ends could cut it in two.
      if (reading !== undefined) return others.length === 0 ? reading : undefined;
    }
    return undefined;
  }

  /** Every translation that comes of matching `rest` to the entry's slots from `index` on. */
  private readings(entry: Entry, index: number, rest: string, values: Values): string[] {
    const slot = entry.slots[index];
    if (!slot) {
      const fill = (_: string, place: string): string => values.get(Number(place))?.japanese ?? "";
      return rest === "" ? [entry.japanese.replace(PLACE, fill)] : [];
    }
    const found: string[] = [];
    const kind = entry.kinds.get(slot.place);
    const earliest = index === entry.slots.length - 1 ? rest.length - slot.after.length : 0;
    let end = rest.indexOf(slot.after, earliest);
    while (end >= 0 && this.triesLeft-- > 0) {
      const english = rest.slice(0, end);
      const fits = slot.numeric
        ? NUMBER.test(english)
        : slot.inQuotes || kind !== undefined || !spansSentences(english);
      if (fits && english === (values.get(slot.place)?.english ?? english)) {
        const japanese = kind === undefined ? english : this.byKind(kind, english);
        if (japanese !== undefined) {
          const more = new Map(values).set(slot.place, { english, japanese });
          found.push(...this.readings(entry, index + 1, rest.slice(end + slot.after.length), more));
        }
      }
      end = end < rest.length ? rest.indexOf(slot.after, end + 1) : -1;
    }
    return found;
  }
}
