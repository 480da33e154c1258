/** The request behind a stored schedule, taken apart into what the editor shows and what it passes on unseen. */
import type { Closure, Item, LonLat } from "../../api/types";
import { t } from "../../session/language";

export interface DamageRow {
  id: string;
  name: string | null;
  severity: string | null;
  work: number | null;
  repairDays: number | null;
}

export interface Crew {
  id: string;
  startDay?: number;
  depot?: LonLat;
}

/** An entry of a request's own damage. */
interface Damage {
  id?: string | null;
  name?: string | null;
  link?: string | null;
  position?: LonLat | null;
  severity?: string | null;
  work?: number | null;
  repairDays?: number | Record<string, number> | null;
}

export interface Asked extends Record<string, unknown> {
  crews?: { id: string }[] | null;
  damage?: Damage[] | null;
  repairDaysBySite?: Record<string, number> | null;
  repairDaysBySeverity?: Record<string, number> | null;
}

/** A closure, a row of the table of damage, or an entry of the request's own damage. */
export interface Site {
  id: string;
  name: string;
  /** What its report states. */
  stated: number | null;
  /** The severity, where that decides its days. */
  severity?: string | null;
  days?: number;
  own?: Damage;
}

/** The editor sets the first four, and the rest belong to one day's planning. */
const NOT_PASSED_ON = new Set([
  "crews",
  "damage",
  "withReported",
  "repairDaysBySite",
  "previous",
  "day",
  "workSoFar",
  "ownSchedule",
]);

/** Places, speeds, days by severity and whatever else the editor has no control for. */
export function otherSettings(asked: Asked): Asked {
  return Object.fromEntries(Object.entries(asked).filter(([field]) => !NOT_PASSED_ON.has(field)));
}

export function sitesOf(closures: Item<Closure>[], rows: Item<DamageRow>[], asked: Asked): Site[] {
  const edited = new Map(Object.entries(asked.repairDaysBySite ?? {}));
  return [
    ...closures.map(({ properties: { id, reason, repairDays } }) => ({
      id,
      name: reason ?? t("Closure", "通行止め"),
      stated: repairDays,
      days: edited.get(id),
    })),
    ...rows.map(({ properties: { id, name, repairDays, severity, work } }) => ({
      id,
      name: name ?? id,
      stated: repairDays,
      severity: work === null ? severity : null,
      days: edited.get(id),
    })),
    ...(asked.damage ?? []).map(ownSite),
  ];
}

export function ownSite(damage: Damage): Site {
  const { id, name, link, severity, work, repairDays } = damage;
  const plain = typeof repairDays === "number";
  return {
    id: id ?? "",
    name: name ?? id ?? link ?? t("Added site", "追加した箇所"),
    stated: null,
    severity: (work ?? repairDays ?? null) === null ? severity : null,
    days: plain ? repairDays : undefined,
    own: { ...damage, repairDays: plain ? null : repairDays },
  };
}

/** The fields of a request that say which sites there are, and how long they take. */
export function siteFields(sites: Site[]): object {
  const edited = sites.filter(({ own, days }) => !own && days !== undefined);
  return {
    withReported: true,
    repairDaysBySite: Object.fromEntries(edited.map(({ id, days }) => [id, days])),
    damage: sites.flatMap(({ own, days }) => (own ? [{ ...own, repairDays: days ?? own.repairDays }] : [])),
  };
}
