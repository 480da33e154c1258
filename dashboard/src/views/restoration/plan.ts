/** A stored schedule, as figures, charts and marks on a map. The briefing shows it too. */
import type { Geometry } from "geojson";
import type { MapLibreMap } from "maplibre-gl";
import type { Effect, Item, LonLat, Stored } from "../../api/types";
import { curves } from "../../charts/curves";
import { gantt } from "../../charts/gantt";
import { figure, key } from "../../charts/plot";
import { signPositions } from "../../map/closures";

import { dots, feature, labels, numerals, overlay, point } from "../../map/overlay";

import { t } from "../../session/language";
import { figures, table } from "../../ui/blocks";
import { day, number, percent } from "../../ui/format";

/** From dark to light, as a road goes from shut to open. */
const COLOURS = { waiting: "#16222e", working: "#c2560a", open: "#2f8fd0", oneLane: "#66717d" };

export interface Repair {
  crew: string;
  site: string;
  start: number;
  end: number;
  effect: Effect;
  closure?: string;
  name?: string;
  geometry: Geometry;
}

interface Outcome {
  objective: number;
  makespan: number;
  recovery: { day: number; accessibility: number }[];
}

export interface Restoration extends Stored, Outcome {
  optimal: boolean;
  parameters: { day: number };
  schedule: Repair[];
  unplanned: { site: string; name?: string; reason: string; geometry?: Geometry }[];
  crews: { id: string; startDay: number; depot?: { position: LonLat } }[];
  places: { name: string | null; position: LonLat; reconnectedDay: number | null }[];
  rulesOfThumb: (Outcome & { rule: string })[];
  extraCrews?: { like: string; gain: number }[];
}

/** Whether the table of damage has a row that the schedule knows nothing of. */
export function damageChanged(plan: Restoration, rows: Item<{ id: string }>[]): boolean {
  const known = new Set([...plan.schedule, ...plan.unplanned].map(({ site }) => site));
  return rows.some(({ properties }) => !known.has(properties.id));
}

function ruleName(rule: string): string {
  return rule === "quickest-first"
    ? t("Quickest repair first", "短い工事から順に")
    : t("Busiest road first", "交通量の多い順に");
}

export function scheduleFigures(plan: Restoration): HTMLElement {
  const byRule = Math.min(...plan.rulesOfThumb.map(({ objective }) => objective));
  return figures(
    [t("Sites repaired", "復旧する箇所"), number(plan.schedule.length)],
    [t("Last repair ends", "最終工事の完了"), day(plan.makespan)],
    [t("Loss (minute-days)", "損失（分・日）"), number(plan.objective, 2)],
    [
      t("Less than a rule of thumb", "経験則からの改善"),
      percent(byRule > 0 ? Math.max(0, 1 - plan.objective / byRule) : 0),
    ],
  );
}

/** The repairs in order, under the numbers that the map and the chart give them. */
export function scheduleTable(plan: Restoration): HTMLElement {
  return table(
    ["#", t("Site", "被災箇所"), t("Crew", "作業班"), t("Days", "期間（日）")],
    plan.schedule.map(({ name, crew, start, end }, index) => [
      number(index + 1),
      name ?? t("Unnamed street", "名称のない道路"),
      crew,
      `${number(start, 1)}–${number(end, 1)}`,
    ]),
  );
}

/** The Gantt chart and the recovery curve, and the way to mark a day on both. */
export function scheduleCharts(plan: Restoration): { figures: HTMLElement[]; mark: (day: number) => void } {
  const ganttTitle = t("Who works where, by day", "作業班ごとの工程（日）");
  const bars = gantt(
    ganttTitle,
    plan.crews.map(({ id }) => id),
    plan.schedule.map(({ crew, start, end, name, effect }, index) => ({
      row: crew,
      start,
      end,
      label: number(index + 1),
      title: `${number(index + 1)} ${name ?? ""} ${number(start, 1)}–${number(end, 1)}`,
      colour: effect === "closed" ? "#0b5a94" : COLOURS.oneLane,
    })),
  );
  const full = plan.recovery.at(-1)?.accessibility ?? 0;
  const lastDay = Math.max(plan.makespan, ...plan.rulesOfThumb.map(({ makespan }) => makespan));
  const points = ({ recovery }: Outcome) =>
    [...recovery, { day: lastDay, accessibility: full }].map((each): [number, number] => [
      each.day,
      full > 0 ? each.accessibility / full : 1,
    ]);
  const curveTitle = t("Recovery of access between places", "拠点間のアクセスの回復");
  const recovery = curves(
    curveTitle,
    { title: t("Day", "経過日数") },
    { title: t("Of full", "回復率"), format: (share) => percent(share, 1) },
    [
      { label: t("This schedule", "この計画"), points: points(plan) },
      ...plan.rulesOfThumb.map((rule) => ({ label: ruleName(rule.rule), points: points(rule) })),
    ],
    true,
  );
  const cursor = recovery.plot.cursor();
  return {
    figures: [
      figure(
        ganttTitle,
        bars.element,
        key(["#0b5a94", t("Closed", "通行止め")], [COLOURS.oneLane, t("One lane only", "片側交互通行")]),
      ),
      figure(curveTitle, recovery.plot.element, recovery.key),
    ],
    mark: (today) => {
      bars.move(today);
      cursor(today);
    },
  };
}

export function stateKey(): HTMLElement {
  return key(
    [COLOURS.waiting, t("Waiting", "未着手")],
    [COLOURS.working, t("Under repair", "工事中")],
    [COLOURS.open, t("✓ Open again", "✓ 復旧済み")],
  );
}

/** Adds a schedule's sites to a map. It returns the way to show them as they stand on a day. */
export function drawSchedule(map: MapLibreMap, plan: Restoration): (day: number) => void {
  const sites = overlay(
    map,
    "sites",
    { type: "line", layout: { "line-cap": "round" }, paint: { "line-color": ["get", "colour"], "line-width": 7 } },
    dots(12),
    numerals(),
  );
  const places = overlay(map, "cut-off-places", dots(6), labels());
  const marks = (geometry: Geometry, colour: string, label: string) => [
    ...(geometry.type === "Point" ? [] : [feature(geometry, { colour })]),
    ...signPositions(geometry)
      .slice(0, 1)
      .map((position) => point(position as LonLat, { colour, label })),
  ];
  return (today) => {
    sites([
      ...plan.unplanned.flatMap(({ geometry }) => (geometry ? marks(geometry, COLOURS.waiting, "×") : [])),
      ...plan.schedule.flatMap(({ geometry, start, end }, index) =>
        end <= today
          ? marks(geometry, COLOURS.open, "✓")
          : marks(geometry, start <= today ? COLOURS.working : COLOURS.waiting, number(index + 1)),
      ),
    ]);
    const cutOff = plan.places.filter(({ reconnectedDay }) => (reconnectedDay ?? Infinity) > today);
    places(
      cutOff.map(({ name, position }) =>
        point(position, { colour: "#c8374f", label: `${name ?? ""} ${t("(cut off)", "（孤立）")}` }),
      ),
    );
  };
}
