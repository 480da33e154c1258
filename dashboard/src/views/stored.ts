/** What the views that make and keep plans have in common. */
import type { Stored } from "../api/types";
import { param, remember } from "../session/address";
import { t } from "../session/language";
import { note } from "../ui/blocks";
import { field, select } from "../ui/controls";
import { moment } from "../ui/format";
import type { TownContext } from "./view";

/** The results in a list of the area's that were made in this scenario, newest first. */
export async function storedIn<T extends Stored>({ api, areaPath, scenario }: TownContext, list: string): Promise<T[]> {
  return (await api.items<T>(`${areaPath}/${list}`)).filter(({ basis }) => basis.scenario === scenario.id);
}

/** The plan that the address names, or the newest if it names none. Another plan must never pass for the one that was asked for. */
export function chosenOf<T extends { id: string }>(plans: T[]): T | undefined {
  const wanted = param("plan");
  const plan = wanted === null ? plans[0] : plans.find(({ id }) => id === wanted);
  if (wanted !== null && !plan) {
    remember({ plan: null, index: null, day: null });
    throw new Error(
      t(
        "This scenario has no plan with the id in this link. Try again for its newest plan.",
        "リンクの計画はこのシナリオにありません。再試行すると最新の計画を表示します。",
      ),
    );
  }
  return plan;
}

export function openPlan(context: TownContext, id: string): void {
  remember({ plan: id, index: null, day: null });
  context.reopen();
}

export function planPicker<T extends { id: string; createdAt: string }>(
  context: TownContext,
  plans: T[],
  describe: (plan: T) => string,
): HTMLElement | false {
  const options = plans.map((plan): [string, string] => [plan.id, `${moment(plan.createdAt)} · ${describe(plan)}`]);
  return (
    plans.length > 1 &&
    field(
      t("Stored plans", "保存済みの計画"),
      select("plan", options, chosenOf(plans)?.id ?? "", (id) => {
        openPlan(context, id);
      }),
    )
  );
}

export function needsPlanner(): HTMLElement {
  return note(
    t(
      "Your key can look at stored plans. Making one needs the role planner.",
      "このキーでは保存済みの計画を閲覧できます。計画の作成には planner 権限が必要です。",
    ),
  );
}
