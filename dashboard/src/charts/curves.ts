import { category } from "../map/categories";
import { type Axis, key, Plot, svg } from "./plot";

/** Lines differ in their dashes as well as their colours. */
const DASHES = ["", "7 4", "2 3", "10 3 2 3", "4 4"];

export interface Curve {
  label: string;
  points: [number, number][];
}

/** Several lines on one plot, with their key. The first is drawn solid, and on top. */
export function curves(
  label: string,
  across: Omit<Axis, "values">,
  up: Omit<Axis, "values">,
  all: Curve[],
  stepped = false,
): { plot: Plot; key: HTMLElement } {
  const points = all.flatMap((curve) => curve.points);
  const plot = new Plot(
    label,
    { ...across, values: points.map(([x]) => x) },
    { ...up, values: points.map(([, y]) => y) },
  );
  const styled = all.map((curve, index) => ({
    ...curve,
    colour: category(index),
    dashes: DASHES[index % DASHES.length] ?? "",
  }));
  for (const curve of styled.toReversed()) {
    plot.line(curve.points, curve.colour, curve.dashes, stepped);
  }
  const sample = (colour: string, dashes: string) =>
    svg(
      "svg",
      { viewBox: "0 0 26 8", width: 26, "aria-hidden": "true" },
      svg("path", { class: "curve", d: "M0 4H26", stroke: colour, "stroke-dasharray": dashes }),
    );
  return {
    plot,
    key: key(...styled.map(({ colour, dashes, label: name }): [SVGElement, string] => [sample(colour, dashes), name])),
  };
}
