import { PALETTE } from "../map/palette";
import { type Axis, Plot } from "./plot";

type Scores = [number, number];

export interface FrontChart {
  element: SVGElement;
  /** Marks one point of the front as the chosen one. */
  mark: (index: number) => void;
}

/** The best trade-offs as points that can be clicked, over a cloud of other plans. A slider beside it serves the keyboard. */
export function frontChart(
  label: string,
  across: string,
  up: string,
  front: Scores[],
  cloud: Scores[],
  choose: (index: number) => void,
): FrontChart {
  const all = [...front, ...cloud];
  const axis = (title: string, which: 0 | 1): Axis => ({ title, values: all.map((scores) => scores[which]) });
  const plot = new Plot(label, axis(across, 0), axis(up, 1));
  for (const [x, y] of cloud) {
    plot.dot(x, y, "sample");
  }
  plot.line(front, PALETTE.kerb);
  const dots = front.map(([x, y], index) => {
    const dot = plot.dot(x, y, "choice");
    dot.addEventListener("click", () => {
      choose(index);
    });
    return dot;
  });
  const ring = plot.dot(0, 0, "chosen");
  return {
    element: plot.element,
    mark: (index) => {
      for (const name of ["cx", "cy"]) {
        ring.setAttribute(name, dots[index]?.getAttribute(name) ?? "0");
      }
    },
  };
}
