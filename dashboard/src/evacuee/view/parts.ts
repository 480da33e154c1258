import { el } from "../../ui/dom";
import type { Language } from "../api";
import type { Session } from "../session";
import type { Words } from "./english";

/** What every part of the page is drawn from. */
export interface Scene {
  session: Session;
  language: Language;
  words: Words;
}

export function notice(id: string, tone: "danger" | "caution" | "drill", [heading, ...lines]: string[]): HTMLElement {
  return el(
    "div",
    { id, className: `notice ${tone}`, role: "alert" },
    el("strong", {}, heading ?? null),
    ...lines.map((line) => el("p", {}, line)),
  );
}

export function button(id: string, look: "primary" | "plain", label: string, onclick: () => void): HTMLElement {
  return el("button", { id, type: "button", className: look, onclick }, label);
}

export function distance(metres: number): string {
  return metres < 995 ? `${String(Math.round(metres / 10) * 10)} m` : `${(metres / 1000).toFixed(1)} km`;
}

/** A time of day, with its date unless that is today. */
export function clock(millis: number, language: Language): string {
  const today = new Date(millis).toDateString() === new Date().toDateString();
  const date = today ? {} : ({ month: "short", day: "numeric" } as const);
  return new Date(millis).toLocaleString(language, { ...date, hour: "2-digit", minute: "2-digit", hourCycle: "h23" });
}
