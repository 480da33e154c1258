type Tag = keyof HTMLElementTagNameMap;
type Properties<T extends Tag> = Partial<Omit<HTMLElementTagNameMap[T], "innerHTML" | "outerHTML">>;

/** False and null are left out, so that `condition && el(…)` reads well. */
export type Child = Node | string | false | null;

/** Makes an element. A string child becomes a text node, so it is never read as markup. */
export function el<T extends Tag>(tag: T, properties: Properties<T>, ...children: Child[]): HTMLElementTagNameMap[T] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child !== false && child !== null));
  return element;
}

/** A term and its value, for a `dl`. */
export function fact(term: string, ...value: Child[]): HTMLElement {
  return el("div", {}, el("dt", {}, term), el("dd", {}, ...value));
}
