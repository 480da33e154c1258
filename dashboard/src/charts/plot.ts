import { swatch } from "../ui/blocks";
import { type Child, el } from "../ui/dom";
import { number } from "../ui/format";

export const WIDTH = 520;
const HEIGHT = 210;
const MARGIN = { left: 58, right: 16, top: 10, bottom: 38 };

export interface Axis {
  title: string;
  /** The values that it must span. */
  values: number[];
  format?: (value: number) => string;
}

/** An SVG element. Text is set as text, and never read as markup. */
export function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (SVGElement | string)[]
): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/** Round values from at or below the least to at or above the greatest. */
export function ticksOver(values: number[], wanted: number): [number, ...number[]] {
  const least = values.reduce((one, other) => Math.min(one, other));
  const most = values.reduce((one, other) => Math.max(one, other));
  const rough = (most - least || Math.abs(most) || 1) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const steps = Math.max(1, Math.ceil(most / step - 1e-9) - first);
  return [first * step, ...Array.from({ length: steps }, (_, index) => (first + index + 1) * step)];
}

/** Maps the span of some ticks onto pixels. */
export function scale(ticks: [number, ...number[]], from: number, to: number): (value: number) => number {
  return (value) => from + ((value - ticks[0]) / ((ticks.at(-1) ?? 0) - ticks[0])) * (to - from);
}

/** Two axes, and marks between them. */
export class Plot {
  readonly element: SVGElement;
  private readonly x: (value: number) => number;
  private readonly y: (value: number) => number;

  constructor(label: string, across: Axis, up: Axis) {
    const [xTicks, yTicks] = [ticksOver(across.values, 6), ticksOver(up.values, 4)];
    const [bottom, right] = [HEIGHT - MARGIN.bottom, WIDTH - MARGIN.right];
    this.x = scale(xTicks, MARGIN.left, right);
    this.y = scale(yTicks, bottom, MARGIN.top);
    const words = (axis: Axis, value: number) => axis.format?.(value) ?? number(value, 3);
    this.element = svg(
      "svg",
      { viewBox: `0 0 ${String(WIDTH)} ${String(HEIGHT)}`, role: "img", "aria-label": label, class: "plot" },
      ...yTicks.flatMap((tick) => [
        svg("line", { class: "grid", x1: MARGIN.left, x2: right, y1: this.y(tick), y2: this.y(tick) }),
        svg("text", { x: MARGIN.left - 6, y: this.y(tick) + 4, "text-anchor": "end" }, words(up, tick)),
      ]),
      ...xTicks.map((tick) =>
        svg("text", { x: this.x(tick), y: bottom + 15, "text-anchor": "middle" }, words(across, tick)),
      ),
      svg(
        "text",
        { class: "title", x: (MARGIN.left + right) / 2, y: HEIGHT - 4, "text-anchor": "middle" },
        across.title,
      ),
      svg(
        "text",
        { class: "title", x: -(bottom + MARGIN.top) / 2, y: 11, transform: "rotate(-90)", "text-anchor": "middle" },
        up.title,
      ),
    );
  }

  /** A line through points. A `stepped` one holds each value until the next point. */
  line(points: [number, number][], colour: string, dashes = "", stepped = false): void {
    const path = points.map(([x, y], index) => {
      const [left, top] = [this.x(x).toFixed(1), this.y(y).toFixed(1)];
      if (index === 0) {
        return `M${left} ${top}`;
      }
      return stepped ? `H${left}V${top}` : `L${left} ${top}`;
    });
    this.element.append(svg("path", { class: "curve", d: path.join(""), stroke: colour, "stroke-dasharray": dashes }));
  }

  dot(x: number, y: number, className: string): SVGElement {
    return this.element.appendChild(svg("circle", { class: className, cx: this.x(x), cy: this.y(y) }));
  }

  /** An upright line. It returns the way to move it. */
  cursor(): (x: number) => void {
    const line = this.element.appendChild(svg("line", { class: "cursor", y1: MARGIN.top, y2: HEIGHT - MARGIN.bottom }));
    return (x) => {
      line.setAttribute("transform", `translate(${String(this.x(x))})`);
    };
  }
}

export function figure(title: string, ...children: Child[]): HTMLElement {
  return el("figure", {}, el("figcaption", {}, title), ...children);
}

/** The key to a chart's marks. */
export function key(...entries: [string | SVGElement, string][]): HTMLElement {
  return el(
    "ul",
    { className: "key" },
    ...entries.map(([mark, label]) => el("li", {}, typeof mark === "string" ? swatch(mark) : mark, label)),
  );
}
