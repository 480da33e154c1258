import type { Feature, LineString } from "geojson";
import type { MapLibreMap } from "maplibre-gl";
import type { LonLat } from "../../api/types";
import { frontChart } from "../../charts/front";
import { figure } from "../../charts/plot";
import { dots, feature, labels, type Overlay, overlay, point } from "../../map/overlay";
import { PALETTE } from "../../map/palette";
import { aim, onPick } from "../../map/picking";
import { openTownMap } from "../../map/town-map";
import { type Changes, numbersIn, param, remember } from "../../session/address";
import { t } from "../../session/language";
import { fill, note, row, section, swatch, table, tag } from "../../ui/blocks";
import { button, checkbox, field, select, Slider } from "../../ui/controls";
import { type Child, el } from "../../ui/dom";
import { duration, metres, number, percent } from "../../ui/format";
import { warningList } from "../../ui/remarks";
import { Task } from "../../ui/task";
import { colourExpression, scaleOf } from "../risk/scale";
import type { TownContext } from "../view";
import { type Step, stepItem } from "./directions";

interface Route {
  length: number;
  /** The metres of the length that lie between the end of the line and the shelter. */
  offRoad: number;
  risk: number;
  duration: number;
  geometry: LineString;
  steps: Step[];
  shelter: { name: string; position: LonLat; welfare: boolean; address: string | null; phone: string | null } | null;
}

/** A shelter nearer than this to its road is at the roadside. */
const ROADSIDE_METRES = 10;

interface Answer {
  route: Route;
  shortest: Route;
  /** The length-against-risk front, shortest first. The last is the safest. */
  alternatives: Route[];
  warnings: string[];
}

/** The safest walk beside the shortest, from one picked point to a shelter or to a second point. */
export async function showRoutes(context: TownContext): Promise<void> {
  const town = await openTownMap(context, { streets: colourExpression(scaleOf(context.scenario.model)) });
  town.map.setPaintProperty("streets", "line-opacity", 0.5);
  town.map.setPaintProperty("kerbs", "line-color", PALETTE.white);
  const lines = routeLines(town.map);
  const finder = new RouteFinder(context, lines, overlay(town.map, "ends", dots(8, 3), labels()));
  const change = (changes: Changes) => {
    remember({ ...changes, index: null });
    void finder.find();
  };
  fill(
    context.panel,
    el("h1", {}, t("What is the safest way out?", "最も安全な避難経路")),
    section(
      t("Start and end", "出発地と目的地"),
      note(
        t(
          "Click the map where the walk starts, and it goes to the best shelter. Click again to choose the end yourself.",
          "地図で出発地をクリックすると、最適な避難所への経路を表示します。もう一度クリックすると目的地を指定できます。",
        ),
      ),
      choices(change),
      needsBox(change),
      button(t("Clear", "クリア"), () => {
        change({ from: null, to: null });
      }),
      finder.task.element,
    ),
    finder.element,
  );
  aim(town.map, true);
  onPick(town.map, (position) => {
    change(
      param("from") !== null && param("to") === null ? { to: position.join() } : { from: position.join(), to: null },
    );
  });
  await finder.find();
  await town.drawn();
}

/** Shows the routes between the points in the address. */
class RouteFinder {
  readonly element = el("div", { id: "route" });
  readonly task: Task;
  private asked = 0;

  constructor(
    private readonly context: TownContext,
    private readonly lines: Overlay,
    private readonly ends: Overlay,
  ) {
    this.task = new Task(context);
  }

  async find(): Promise<void> {
    const turn = ++this.asked;
    const [from, to] = [numbersIn("from", 2), numbersIn("to", 2)] as (LonLat | null)[];
    this.ends([
      ...(from ? [point(from, { label: t("Start", "出発地"), colour: PALETTE.selection })] : []),
      ...(to ? [point(to, { label: t("End", "目的地"), colour: PALETTE.ink })] : []),
    ]);
    this.lines([]);
    fill(this.element);
    await this.task.attempt(t("Finding routes", "経路を探索中"), async () => {
      const needs = param("needs") !== null;
      const request = { from, to, profile: param("profile"), needs, maxDetour: numbersIn("detour", 1)?.[0] };
      const answer =
        from && (await this.context.api.send<Answer>("POST", `${this.context.scenarioPath}/routes`, request));
      if (answer && turn === this.asked) {
        this.show(answer);
      }
    });
  }

  private show({ route: safest, shortest, alternatives, warnings }: Answer): void {
    const facts = el("div", { className: "stack" });
    const steps = el("ol", { className: "steps" });
    const title = t("Length against risk", "距離とリスクのトレードオフ");
    const chart = frontChart(
      title,
      t("Length (m)", "距離（m）"),
      t("Risk", "リスク"),
      alternatives.map(({ length, risk }) => [length, risk]),
      [],
      (index) => {
        slider.set(index);
      },
    );
    const last = alternatives.length - 1;
    const slider = new Slider(
      "choice",
      t("Shorter ↔ safer", "短い ↔ 安全"),
      last,
      numbersIn("index", 1)?.[0] ?? last,
      (index) => {
        const chosen = alternatives[index] ?? safest;
        remember({ index: index === last ? null : String(index) });
        chart.mark(index);
        this.lines([
          feature(chosen.geometry, { line: "chosen" }),
          feature(shortest.geometry, { line: "shortest" }),
          ...unmapped(numbersIn("from", 2), chosen),
        ]);
        fill(facts, ...compare(chosen, index === last, shortest));
        fill(steps, ...chosen.steps.map(stepItem));
        return `${number(index + 1)} / ${number(last + 1)}`;
      },
    );
    fill(
      this.element,
      section(
        t("Routes", "経路の比較"),
        facts,
        warningList(warnings),
        last > 0 && slider.element,
        last > 0 && figure(title, chart.element),
      ),
      section(t("Directions", "道順"), steps),
    );
  }
}

function compare(chosen: Route, isSafest: boolean, shortest: Route): Child[] {
  const line = (colour: string, name: string, route: Route) => [
    el("span", { className: "keyed" }, swatch(colour), name),
    metres(route.length),
    duration(route.duration),
    number(route.risk, 2),
  ];
  const [longer, safer] = [
    percent(chosen.length / shortest.length - 1, 0),
    percent(1 - chosen.risk / shortest.risk, 0),
  ];
  const verdict =
    chosen.risk < shortest.risk
      ? t(`${longer} longer, with ${safer} less risk.`, `距離は${longer}増え、リスクは${safer}減ります。`)
      : t("This is the shortest route.", "最短経路と同じです。");
  return [
    ...destination(chosen),
    table(
      [t("Route", "経路"), t("Length", "距離"), t("Time", "所要時間"), t("Risk", "リスク")],
      [
        line(PALETTE.selection, isSafest ? t("Safest", "最も安全") : t("Chosen", "選択中"), chosen),
        line(PALETTE.ink, t("Shortest", "最短"), shortest),
      ],
    ),
    el("p", { className: "verdict" }, verdict),
  ];
}

function destination({ shelter, offRoad }: Route): Child[] {
  if (shelter === null) {
    return [];
  }
  const contact = [shelter.address, shelter.phone].filter(Boolean).join(" · ");
  return [
    el(
      "p",
      {},
      t("To ", "行き先: "),
      el("strong", {}, shelter.name),
      " ",
      shelter.welfare && tag(t("Welfare shelter", "福祉避難所"), "good"),
    ),
    contact !== "" && note(contact),
    offRoad >= ROADSIDE_METRES &&
      note(
        t(
          `The length includes ${metres(offRoad)} from the last mapped way to the shelter, shown dotted.`,
          `距離には、地図にある道の終わりから避難所までの${metres(offRoad)}（点線）を含みます。`,
        ),
      ),
  ];
}

/** The straight ways from the start to its road, and from the last road to the shelter. */
function unmapped(from: number[] | null, { geometry, shelter, offRoad }: Route): Feature[] {
  const ends = [
    [from, geometry.coordinates[0]],
    [geometry.coordinates.at(-1), offRoad > 0 ? shelter?.position : null],
  ];
  return ends.flatMap(([one, other]) =>
    one && other ? [feature({ type: "LineString", coordinates: [one, other] }, { line: "unmapped" })] : [],
  );
}

/** The chosen route as a broad line, the shortest as a dashed one on top, and what is not mapped as dots. */
function routeLines(map: MapLibreMap): Overlay {
  const round = { "line-cap": "round", "line-join": "round" } as const;
  return overlay(
    map,
    "routes",
    {
      type: "line",
      layout: round,
      filter: ["!=", ["get", "line"], "unmapped"],
      paint: { "line-color": PALETTE.white, "line-width": 10 },
    },
    {
      type: "line",
      layout: round,
      filter: ["==", ["get", "line"], "unmapped"],
      paint: { "line-color": PALETTE.selection, "line-width": 4, "line-dasharray": [0.1, 2] },
    },
    {
      type: "line",
      layout: round,
      filter: ["==", ["get", "line"], "chosen"],
      paint: { "line-color": PALETTE.selection, "line-width": 7 },
    },
    {
      type: "line",
      filter: ["==", ["get", "line"], "shortest"],
      paint: { "line-color": PALETTE.ink, "line-width": 3, "line-dasharray": [1.5, 1] },
    },
  );
}

function needsBox(change: (changes: Changes) => void): HTMLElement {
  const input = el("input", { id: "needs", checked: param("needs") !== null });
  input.addEventListener("change", () => {
    change({ needs: input.checked ? "1" : null });
  });
  return checkbox(t("Needs a welfare shelter", "福祉避難所が必要"), input);
}

function choices(change: (changes: Changes) => void): HTMLElement {
  const profiles: [string, string][] = [
    ["walk", t("Walking", "一般")],
    ["elderly", t("Elderly", "高齢者")],
    ["wheelchair", t("Wheelchair", "車いす")],
  ];
  const detours = ["1.1", "1.2", "1.4", "2"].map((ratio): [string, string] => [
    ratio,
    `+${percent(Number(ratio) - 1, 0)}`,
  ]);
  return row(
    field(
      t("Who walks", "避難者"),
      select("profile", profiles, param("profile") ?? "walk", (profile) => {
        change({ profile });
      }),
    ),
    field(
      t("Longest detour", "許容する遠回り"),
      select("detour", detours, param("detour") ?? "1.4", (detour) => {
        change({ detour });
      }),
    ),
  );
}
