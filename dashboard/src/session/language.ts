import { param } from "./address";

export type Language = "en" | "ja";

/** The address's language, or else the browser's. */
export function language(): Language {
  return (param("lang") ?? navigator.language).startsWith("ja") ? "ja" : "en";
}

/** Each text is written in both languages where it is used, so that neither can go missing. */
export function t(english: string, japanese: string): string {
  return language() === "ja" ? japanese : english;
}
