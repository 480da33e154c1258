/**
 * Japanese for the sentences that the API writes in English.
 *
 * A catalogue holds groups of entries, each a Java format string with its Japanese. The group `sentence` holds whole
 * messages, and the others hold the phrases that Java puts inside them. The Japanese names a value in one of these ways:
 *
 * - `{1}` is the first value, unchanged.
 * - `{1:word}` and `{1:quoted}` are unchanged too, but match only text without spaces, or text in single quotes.
 * - `{1:GROUP}` is translated by that group, and `{1:sentences}` as several sentences in a row.
 *
 * `scripts/check-sentences.js` keeps the catalogues in step with the Java sources.
 */
import { Translator, type Catalogue } from "./translator";

const catalogues = import.meta.glob<Catalogue>("./catalogues/*.json", { eager: true, import: "default" });
const translator = new Translator(Object.values(catalogues));

/** The whole sentence in Japanese, or undefined if any part of it is unknown or can be read in two ways. */
export function inJapanese(sentence: string): string | undefined {
  return translator.translate(sentence);
}
