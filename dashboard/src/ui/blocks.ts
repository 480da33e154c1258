/** Ways to lay out what a view has to say. */
import { t } from "../session/language";
import { type Child, el } from "./dom";

export function section(title: string, ...children: Child[]): HTMLElement {
  return el("section", { className: "stack" }, el("h2", {}, title), ...children);
}

export function note(text: string): HTMLElement {
  return el("p", { className: "note" }, text);
}

/** Things side by side. */
export function row(...children: Child[]): HTMLElement {
  return el("div", { className: "row" }, ...children);
}

/** Replaces an element's children, leaving out false and null. */
export function fill(parent: HTMLElement, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== null));
}

/** The few figures that matter most, each as a term and its value. */
export function figures(...pairs: [string, string][]): HTMLElement {
  return el(
    "dl",
    { className: "figures" },
    ...pairs.map(([term, value]) => el("div", {}, el("dt", {}, term), el("dd", {}, value))),
  );
}

export function table(headers: string[], rows: Child[][]): HTMLElement {
  const head = el("tr", {}, ...headers.map((header) => el("th", { scope: "col" }, header)));
  const body = rows.map((cells) => el("tr", {}, ...cells.map((cell) => el("td", {}, cell))));
  return el("table", {}, el("thead", {}, head), el("tbody", {}, ...body));
}

export function folded(summary: string, ...children: Child[]): HTMLDetailsElement {
  return el("details", {}, el("summary", {}, summary), el("div", { className: "stack" }, ...children));
}

export function tag(text: string, kind: "caution" | "good" | "strong" = "caution"): HTMLElement {
  return el("span", { className: `tag ${kind}` }, text);
}

/** A value, marked if the data does not state it. */
export function marked(value: string, assumed: boolean): HTMLElement {
  return el("span", {}, value, assumed && " ", assumed && tag(t("assumed", "仮定")));
}

export function swatch(colour: string): HTMLElement {
  const element = el("span", { className: "swatch" });
  element.style.backgroundColor = colour;
  return element;
}

/** A legend of colours in their order. */
export function ramp(bands: { colour: string; label: string }[]): HTMLElement {
  return el("ol", { className: "ramp" }, ...bands.map(({ colour, label }) => el("li", {}, swatch(colour), label)));
}
