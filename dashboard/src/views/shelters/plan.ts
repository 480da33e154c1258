/** A stored shelter plan, as figures and on a map. The briefing shows it too. */
import { outdated } from "../../ui/remarks";
import type { MapLibreMap } from "maplibre-gl";
import type { Item, LonLat, Shelter, Stored } from "../../api/types";
import { loadBars } from "../../charts/loads";
import { category, coloursOf } from "../../map/categories";
import { dots, overlay, point } from "../../map/overlay";
import { PALETTE } from "../../map/palette";
import { t } from "../../session/language";
import { figures } from "../../ui/blocks";
import { duration, number } from "../../ui/format";
import type { TownContext } from "../view";

/** More dots than this show nothing more, and are slow to load. */
const PARTIES_DRAWN = 30_000;

export interface Assignment extends Stored {
  method: string;
  assigned: number;
  unassigned: number;
  meanTime: number;
  maxTime: number;
  usesEstimates: boolean;
  whatIfs: string[];
  parameters: {
    people: string;
    riskPenalty: number;
    capacityFactor: number;
    defaultCapacity: number | null;
    distance: string;
    keepWithin: number | null;
  };
  shelters: {
    id: string;
    name: string;
    position: LonLat;
    capacity: number;
    assigned: number;
    occupancy: number | null;
    welfare: boolean | null;
  }[];
}

interface Seat {
  lon: number;
  lat: number;
  shelter: string | null;
  profile: string;
  needs: boolean;
}

export function methodName(method: string): string {
  const names: Record<string, string> = {
    "congestion-aware": t("Avoid jams", "混雑を回避"),
    optimal: t("Least total time", "総時間が最小"),
    fair: t("Fairest to the farthest", "最長時間が最小"),
    greedy: t("Nearest first", "近い人から順に"),
    nearest: t("No plan", "計画なし"),
  };
  return names[method] ?? method;
}

export function planFigures(plan: Assignment): HTMLElement {
  const welfare = plan.shelters.filter((shelter) => shelter.welfare === true);
  const inWelfare: [string, string] = [
    t("In welfare shelters", "うち福祉避難所（人）"),
    number(welfare.reduce((sum, { assigned }) => sum + assigned, 0)),
  ];
  return figures(
    [t("With a shelter", "割当済み（人）"), number(plan.assigned)],
    ...(welfare.length > 0 ? [inWelfare] : []),
    [t("With none", "割当なし（人）"), number(plan.unassigned)],
    [t("Mean walk", "平均避難時間"), duration(plan.meanTime)],
    [t("Longest walk", "最長避難時間"), duration(plan.maxTime)],
  );
}

/** Whether a shelter that a plan counts on has since gone, filled, closed, or changed its capacity or whom it takes. */
export function sheltersChanged(
  planned: { id: string; capacity: number; occupancy: number | null; welfare?: boolean | null }[],
  capacityFactor: number,
  present: Item<Shelter>[],
): boolean {
  const now = new Map(present.map(({ properties }) => [properties.id, properties]));
  return planned.some(({ id, capacity, occupancy, welfare }) => {
    const shelter = now.get(id);
    const places = shelter?.capacity ?? null;
    // A capacity that staff reported was not multiplied.
    const matches = (factor: number) =>
      places === null || Math.abs(Math.max(0, places * factor - (occupancy ?? 0)) - capacity) < 1;
    return shelter?.status !== "open" || shelter.welfare !== (welfare ?? false) || ![capacityFactor, 1].some(matches);
  });
}

/** The ids of the shelters whose capacity is not one that the town has stated, or which nobody has designated. */
export function withAssumedCapacity(shelters: Item<Shelter>[]): Set<string> {
  return new Set(
    shelters
      .map(({ properties }) => properties)
      .filter(
        ({ capacity, assumed }) => capacity === null || assumed.includes("capacity") || assumed.includes("shelter"),
      )
      .map(({ id }) => id),
  );
}

export function planOutdated(
  plan: Assignment,
  { scenario }: TownContext,
  shelters: Item<Shelter>[],
): HTMLElement | false {
  // Release 1.0.0 did not store the occupancy that it took off the capacities in a plan for the registered.
  const comparable = plan.parameters.people === "layer" || plan.shelters.every(({ occupancy }) => occupancy !== null);
  const changed = comparable && sheltersChanged(plan.shelters, plan.parameters.capacityFactor, shelters);
  return outdated(plan, scenario, changed);
}

export function partiesNote({ area }: TownContext): string {
  const some =
    area.counts.people > PARTIES_DRAWN
      ? t(` Up to ${number(PARTIES_DRAWN)} are drawn.`, `最大${number(PARTIES_DRAWN)}件を表示します。`)
      : "";
  return (
    t(
      "Each dot is a party, in its shelter's colour. A black one has none, and a ringed one has needs or a wheelchair.",
      "点は避難者のグループで、色は避難所を表します。黒は割当なし、縁取りのある点は要配慮者または車いす利用者です。",
    ) + some
  );
}

export function planLoads(plan: Assignment, shelters: Item<Shelter>[]): HTMLElement {
  const colours = coloursOf(plan.shelters);
  const assumed = withAssumedCapacity(shelters);
  return loadBars(
    plan.shelters.map(({ id, name, assigned, capacity, welfare }) => ({
      name,
      welfare: welfare === true,
      capacity,
      persons: assigned,
      colour: colours.get(id) ?? category(0),
      assumed: assumed.has(id),
    })),
  );
}

/** Draws each party in the colour of its shelter, or black if it has none. It returns the way to hide and show them. */
export async function drawPlan(
  context: TownContext,
  map: MapLibreMap,
  plan: Assignment,
): Promise<(visible: boolean) => void> {
  const colours = coloursOf(plan.shelters);
  // The positions of registered evacuees are for planners alone.
  const maySee = plan.parameters.people === "layer" || context.can("planner");
  const seats = maySee
    ? (await context.api.get<{ items: Seat[] }>(`/assignments/${plan.id}/people?limit=${String(PARTIES_DRAWN)}`)).items
    : [];
  const parties = overlay(map, "parties", {
    type: "circle",
    paint: {
      "circle-color": ["get", "colour"],
      "circle-stroke-color": PALETTE.ink,
      "circle-stroke-width": ["case", ["get", "ringed"], 1.5, 0],
      "circle-radius": ["interpolate", ["linear"], ["zoom"], 12, 1.2, 15, 2.6, 18, 6],
    },
  });
  const halos = overlay(map, "halos", dots(15, 1));
  const show = (visible: boolean) => {
    parties(
      visible
        ? seats.map(({ lon, lat, shelter, profile, needs }) =>
            point([lon, lat], {
              colour: colours.get(shelter ?? "") ?? PALETTE.ink,
              ringed: needs || profile === "wheelchair",
            }),
          )
        : [],
    );
    halos(
      plan.shelters
        .filter(({ assigned }) => visible && assigned > 0)
        .map(({ id, position }) => point(position, { colour: colours.get(id) })),
    );
  };
  show(true);
  return show;
}
