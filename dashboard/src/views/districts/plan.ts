/** A stored district plan, as figures and on a map. The briefing shows it too. */
import { outdated } from "../../ui/remarks";
import type { MapLibreMap } from "maplibre-gl";
import type { Item, LonLat, Shelter, Stored } from "../../api/types";
import { loadBars } from "../../charts/loads";
import { category, coloursOf } from "../../map/categories";
import { dots, feature, overlay, point } from "../../map/overlay";
import { PALETTE } from "../../map/palette";
import { t } from "../../session/language";
import { figures } from "../../ui/blocks";
import { metres, number, percent } from "../../ui/format";
import { sheltersChanged, withAssumedCapacity } from "../shelters/plan";
import type { TownContext } from "../view";

export interface ScoredPlan {
  totalDistance: number;
  loadStdDev: number;
  longestWalk: number;
  meanWalk: number;
  highestLoadRatio: number;
  shelterOf: Record<string, string>;
  loads: Record<string, number>;
}

export interface Limits {
  maxDistance: number | null;
  maxLoadRatio: number | null;
}

export interface DistrictPlan extends Stored {
  count: string | null;
  optimal: boolean;
  front: ScoredPlan[];
  knee: number | null;
  samples: ScoredPlan[];
  causes: { detail: string }[];
  remedies: Limits[];
  parameters: Limits & { pins: Record<string, string>; forbid: object[] };
  survey: {
    districts: { id: string; position: LonLat }[];
    shelters: {
      id: string;
      name: string;
      position: LonLat;
      capacity: number;
      occupancy: number | null;
      estimated: boolean;
    }[];
    usesEstimates: boolean | null;
    parameters: {
      riskPenalty: number;
      shareDistricts: boolean;
      capacityFactor: number;
      defaultCapacity: number | null;
    };
    whatIfs: string[];
  };
}

export interface Summary {
  id: string;
  scenario: string;
  plans: number;
  createdAt: string;
}

/** This scenario's stored plans in brief, newest first. */
export async function summariesOf({ api, areaPath, scenario }: TownContext): Promise<Summary[]> {
  return (await api.items<Summary>(`${areaPath}/district-plans`)).filter((summary) => summary.scenario === scenario.id);
}

export function districtsOutdated(
  plan: DistrictPlan,
  { scenario }: TownContext,
  shelters: Item<Shelter>[],
): HTMLElement | false {
  return outdated(
    plan,
    scenario,
    sheltersChanged(plan.survey.shelters, plan.survey.parameters.capacityFactor, shelters),
  );
}

export function choiceFigures(choice: ScoredPlan): HTMLElement {
  return figures(
    [t("Mean walk", "平均距離"), metres(choice.meanWalk)],
    [t("Longest walk", "最長距離"), metres(choice.longestWalk)],
    [t("Fullest shelter", "最大の収容率"), percent(choice.highestLoadRatio, 0)],
    [t("Unevenness", "収容率のばらつき"), number(choice.loadStdDev, 3)],
  );
}

export function choiceLoads({ survey }: DistrictPlan, choice: ScoredPlan, shelters: Item<Shelter>[]): HTMLElement {
  const colours = coloursOf(survey.shelters);
  const assumed = withAssumedCapacity(shelters);
  return loadBars(
    survey.shelters.map(({ id, name, capacity }) => ({
      name,
      capacity,
      persons: choice.loads[id] ?? 0,
      colour: colours.get(id) ?? category(0),
      assumed: assumed.has(id),
    })),
  );
}

/** Adds the districts to a map. It returns the way to colour them by a plan. A line to each shelter says what the colour does. */
export async function drawDistricts(
  context: TownContext,
  map: MapLibreMap,
  plan: DistrictPlan,
): Promise<(choice: ScoredPlan) => void> {
  const outlines = await context.api.features<Item<{ id: string }>>(`/district-plans/${plan.id}/front/0`);
  const colours = coloursOf(plan.survey.shelters);
  const positions = new Map(plan.survey.shelters.map(({ id, position }) => [id, position]));
  const fills = overlay(
    map,
    "districts",
    { type: "fill", paint: { "fill-color": ["get", "colour"], "fill-opacity": 0.42 } },
    { type: "line", paint: { "line-color": PALETTE.ink, "line-width": 1.2, "line-opacity": 0.6 } },
  );
  const spokes = overlay(
    map,
    "spokes",
    { type: "line", paint: { "line-color": PALETTE.ink, "line-width": 2 } },
    dots(5),
  );
  return ({ shelterOf }) => {
    const shelters = new Map(Object.entries(shelterOf));
    fills(
      outlines.map(({ geometry, properties }) =>
        feature(geometry, { colour: colours.get(shelters.get(properties.id) ?? "") ?? "transparent" }),
      ),
    );
    spokes(
      plan.survey.districts.flatMap(({ id, position: start }) => [
        feature({ type: "LineString", coordinates: [start, positions.get(shelters.get(id) ?? "") ?? start] }),
        point(start, { colour: PALETTE.ink }),
      ]),
    );
  };
}
