import type { Role } from "../api/types";
import { t } from "../session/language";
import { showBriefing } from "./briefing/view";
import { showData } from "./data/view";
import { showDistricts } from "./districts/view";
import { showKeys } from "./keys/view";
import { showRestoration } from "./restoration/view";
import { showRisk } from "./risk/view";
import { showRoutes } from "./routes/view";
import { showShelters } from "./shelters/view";
import type { PageContext, TownContext } from "./view";

/** A view, which is either of a town or needs none. */
export type Tab = { id: string; title: string; role: Role } & (
  { ofTown: (context: TownContext) => Promise<void> } | { page: (context: PageContext) => Promise<void> }
);

export function tabs(): [Tab, ...Tab[]] {
  return [
    { id: "risk", title: t("Risk", "道路リスク"), role: "viewer", ofTown: showRisk },
    { id: "routes", title: t("Routes", "避難経路"), role: "viewer", ofTown: showRoutes },
    { id: "shelters", title: t("Shelters", "避難所"), role: "viewer", ofTown: showShelters },
    { id: "districts", title: t("Districts", "地区割当"), role: "viewer", ofTown: showDistricts },
    { id: "restoration", title: t("Restoration", "道路復旧"), role: "viewer", ofTown: showRestoration },
    { id: "briefing", title: t("Briefing", "報告書"), role: "viewer", ofTown: showBriefing },
    { id: "data", title: t("Data", "データ"), role: "viewer", page: showData },
    { id: "keys", title: t("Keys", "APIキー"), role: "admin", page: showKeys },
  ];
}
