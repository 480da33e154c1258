import { el } from "../../ui/dom";
import type { Step } from "../api";
import { metresBetween, offset, type Position } from "../geometry";
import type { Fix } from "../locator";
import type { Guidance } from "../memory";
import type { Words } from "./english";
import { distance } from "./parts";

type Point = [number, number];

const WIDTH = 360;
const HEIGHT = 290;
/** Room for the labels, the north arrow and the scale. */
const MARGIN = 54;
const SMALLEST_SPAN_METRES = 100;
/** A fix further than this from the route's start would shrink the route to a dot. */
const FURTHEST_FIX_METRES = 1000;
/** A shelter nearer than this to the end of the roads is in plain sight. */
const IN_SIGHT_METRES = 30;
const FRESH_FIX_MILLIS = 120_000;

function svg(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/** Fits positions into the picture, north up. */
function frame(origin: Position, positions: Position[]) {
  const offsets = positions.map((position) => offset(origin, position));
  const extent = (axis: 0 | 1) => {
    const values = offsets.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, span: Math.max(high - low, SMALLEST_SPAN_METRES) };
  };
  const [across, up] = [extent(0), extent(1)];
  const pixelsPerMetre = Math.min((WIDTH - 2 * MARGIN) / across.span, (HEIGHT - 2 * MARGIN) / up.span);
  const place = (position: Position): Point => {
    const [east, north] = offset(origin, position);
    return [
      Math.round(WIDTH / 2 + (east - across.middle) * pixelsPerMetre),
      Math.round(HEIGHT / 2 - (north - up.middle) * pixelsPerMetre),
    ];
  };
  return { place, pixelsPerMetre };
}

function at([x, y]: Point, className: string, ...children: SVGElement[]): SVGElement {
  return svg("g", { class: className, transform: `translate(${String(x)} ${String(y)})` }, ...children);
}

function line(className: string, points: Point[]): SVGElement {
  return svg("polyline", { class: className, points: points.join(" ") });
}

function scaleBar(pixelsPerMetre: number): SVGElement {
  const most = 90 / pixelsPerMetre;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
  const pixels = Math.round(metres * pixelsPerMetre);
  return at(
    [12, HEIGHT - 9],
    "scale",
    svg("path", { d: `M0 -7V0H${String(pixels)}V-7` }),
    svg("text", { x: pixels + 6 }, `${String(metres)} m`),
  );
}

/** The numbers of the steps, wherever there is room for one. */
function stepNumbers(steps: Step[], place: (position: Position) => Point, markers: Point[]): SVGElement[] {
  const taken = [...markers];
  return steps.flatMap((step, index) => {
    const point = place(step.position);
    if (step.turn === "arrive" || taken.some(([x, y]) => Math.hypot(x - point[0], y - point[1]) < 25)) {
      return [];
    }
    taken.push(point);
    return [at(point, "turn", svg("circle", { r: 11 }), svg("text", { y: 5 }, String(index + 1)))];
  });
}

/** A marker's name goes above or below it, on the side with less of the route. */
function label(text: string, [x, y]: Point, others: Point[]): SVGElement {
  const crowd = (middle: number) => others.filter((other) => Math.hypot((other[0] - x) / 2, other[1] - middle) < 22);
  const [above, below] = [crowd(y - 28).length, crowd(y + 28).length];
  const goesAbove = above === below ? y < HEIGHT / 2 : above < below;
  return svg("text", { class: "label", x, y: goesAbove ? y - 21 : y + 33 }, text);
}

/** The route, the walker and the shelter. Dots stand for the stretches that no mapped road covers, and dashes for a long last one. */
export function sketch({ instruction, origin }: Guidance, latest: Fix | undefined, words: Words): HTMLElement {
  const { route, shelter } = instruction;
  const reach = route.length + FURTHEST_FIX_METRES;
  const fix = latest && metresBetween(latest.position, origin.position) < reach ? latest : origin;
  const { place, pixelsPerMetre } = frame(origin.position, [
    ...route.geometry.coordinates,
    origin.position,
    fix.position,
    shelter.position,
  ]);
  const way = route.geometry.coordinates.map(place);
  const [you, goal] = [place(fix.position), place(shelter.position)];
  const offRoad = route.offRoad ?? 0;
  const outOfSight = offRoad >= IN_SIGHT_METRES;
  const picture = svg(
    "svg",
    { viewBox: [0, 0, WIDTH, HEIGHT].join(" "), role: "img", "aria-label": words.map },
    line("gap", [place(origin.position), ...way.slice(0, 1)]),
    line(outOfSight ? "off-road" : "gap", [...way.slice(-1), goal]),
    line("way", way),
    ...stepNumbers(route.steps, place, [you, goal]),
    at(goal, "goal", svg("circle", { r: 16 }), svg("path", { d: "M0-10 10 0H7V8H2V2H-2V8H-7V0H-10Z" })),
    at(you, "you", svg("circle", { r: 11 })),
    label(words.shelter, goal, [...way, you]),
    label(Date.now() - fix.at < FRESH_FIX_MILLIS ? words.you : words.lastSeen, you, [...way, goal]),
    at([WIDTH - 18, 8], "north", svg("path", { d: "M0 0 8 22 0 17-8 22Z" }), svg("text", { y: 38 }, words.north)),
    scaleBar(pixelsPerMetre),
  );
  const left = outOfSight && el("p", { id: "off-road" }, el("strong", {}, words.offRoad(distance(offRoad))));
  return el("figure", { id: "sketch" }, picture, el("figcaption", {}, left, words.caution));
}
