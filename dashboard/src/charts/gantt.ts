import { number } from "../ui/format";
import { scale, svg, ticksOver, WIDTH } from "./plot";

const ROW = 26;
const LEFT = 96;
const TOP = 18;
const LABEL_CHARACTERS = 13;

export interface Bar {
  row: string;
  start: number;
  end: number;
  /** Written on the bar if there is room. */
  label: string;
  title: string;
  colour: string;
}

/** A row of bars for each name. It returns the way to move a line across them. */
export function gantt(
  label: string,
  rows: string[],
  bars: Bar[],
): { element: SVGElement; move: (time: number) => void } {
  const ticks = ticksOver([0, ...bars.map(({ end }) => end)], 6);
  const x = scale(ticks, LEFT, WIDTH - 16);
  const height = TOP + rows.length * ROW + 4;
  const cursor = svg("line", { class: "cursor", y1: TOP - 3, y2: height });
  const shorten = (name: string) => (name.length > LABEL_CHARACTERS ? `${name.slice(0, LABEL_CHARACTERS - 1)}…` : name);
  const element = svg(
    "svg",
    { viewBox: `0 0 ${String(WIDTH)} ${String(height)}`, role: "img", "aria-label": label, class: "plot gantt" },
    ...ticks.flatMap((tick) => [
      svg("line", { class: "grid", x1: x(tick), x2: x(tick), y1: TOP - 3, y2: height }),
      svg("text", { x: x(tick), y: 11, "text-anchor": "middle" }, number(tick, 1)),
    ]),
    ...rows.map((name, index) =>
      svg("text", { x: LEFT - 8, y: TOP + index * ROW + 16, "text-anchor": "end" }, shorten(name)),
    ),
    ...bars.map((bar) => {
      const [left, top, width] = [
        x(bar.start),
        TOP + rows.indexOf(bar.row) * ROW + 2,
        Math.max(2, x(bar.end) - x(bar.start) - 1),
      ];
      const text = svg(
        "text",
        { class: "on-bar", x: left + width / 2, y: top + 14, "text-anchor": "middle" },
        width > 7 * bar.label.length ? bar.label : "",
      );
      return svg(
        "g",
        {},
        svg("title", {}, bar.title),
        svg("rect", { x: left, y: top, width, height: ROW - 6, rx: 3, fill: bar.colour }),
        text,
      );
    }),
    cursor,
  );
  return {
    element,
    move: (time) => {
      cursor.setAttribute("transform", `translate(${String(x(time))})`);
    },
  };
}
