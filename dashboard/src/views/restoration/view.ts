import type { Item } from "../../api/types";
import { openTownMap, type TownMap } from "../../map/town-map";
import { numbersIn, remember } from "../../session/address";
import { t } from "../../session/language";
import { fill, note, section, table, tag } from "../../ui/blocks";
import { button, form, Slider, submitButton } from "../../ui/controls";
import { type Child, el } from "../../ui/dom";
import { day, number } from "../../ui/format";
import { outdated, remarks } from "../../ui/remarks";
import { Task } from "../../ui/task";
import { chosenOf, needsPlanner, openPlan, planPicker, storedIn } from "../stored";
import type { TownContext } from "../view";
import type { Asked, DamageRow } from "./asked";
import { Editor } from "./editor";
import {
  damageChanged,
  drawSchedule,
  type Restoration,
  scheduleCharts,
  scheduleFigures,
  scheduleTable,
  stateKey,
} from "./plan";

/** Crews and sites, their schedule, and the roads as they stand on any day of it. */
export async function showRestoration(context: TownContext): Promise<void> {
  const [plans, rows] = await Promise.all([
    storedIn<Restoration>(context, "restorations"),
    context.api.features<Item<DamageRow>>(`${context.areaPath}/damage`),
  ]);
  const plan = chosenOf(plans);
  const [town, asked] = await Promise.all([
    openTownMap(context, { withoutClosures: plan?.basis.revision === context.scenario.revision }),
    plan && context.can("planner") ? context.api.get<Asked>(`/restorations/${plan.id}/request`) : {},
  ]);
  const picker = planPicker(context, plans, ({ crews }) =>
    t(`${number(crews.length)} crews`, `${number(crews.length)}班`),
  );
  const ofPlan = plan
    ? showSchedule(context, town, plan, [picker, outdated(plan, context.scenario, damageChanged(plan, rows))])
    : [];
  fill(
    context.panel,
    el("h1", {}, t("Which road is repaired first?", "どの道路から復旧するか")),
    section(
      t("Crews and sites", "作業班と被災箇所"),
      context.can("planner") ? planForm(context, new Editor(town, rows, plan, asked)) : needsPlanner(),
    ),
    ...ofPlan,
  );
  await town.drawn();
}

function planForm(context: TownContext, editor: Editor): HTMLElement {
  const task = new Task(context);
  const soFar = note("");
  const plan = async () => {
    const made = await task.job<Restoration>(
      "POST",
      `${context.scenarioPath}/restorations`,
      editor.request(),
      ({ result }) => {
        const loss = number(result?.objective ?? 0, 2);
        soFar.textContent = result
          ? t(`Least loss so far: ${loss} minute-days`, `現時点の最小損失: ${loss} 分・日`)
          : "";
      },
    );
    openPlan(context, made.id);
  };
  return form(
    () => {
      task.run(t("Scheduling", "計算中"), plan);
    },
    editor.element,
    submitButton("make-plan", t("Make a schedule", "復旧計画を作成")),
    task.element,
    soFar,
  );
}

function showSchedule(context: TownContext, town: TownMap, plan: Restoration, lead: Child[]): Child[] {
  const showDay = drawSchedule(town.map, plan);
  showDay(0);
  const task = new Task(context);
  const csv = button("CSV", () => {
    task.run(t("Saving", "保存中"), () => context.api.download(`/restorations/${plan.id}/schedule`, "schedule.csv"));
  });
  const some = plan.schedule.length > 0;
  if (some) {
    const charts = scheduleCharts(plan);
    const slider = new Slider(
      "day",
      t("Roads on", "表示する日"),
      Math.ceil(plan.makespan),
      numbersIn("day", 1)?.[0] ?? 0,
      (today) => {
        remember({ plan: plan.id, day: String(today) });
        showDay(today);
        charts.mark(today);
        const open = `${number(plan.schedule.filter(({ end }) => end <= today).length)} / ${number(plan.schedule.length)}`;
        return t(`${day(today)} · ${open} open`, `${day(today)} · 復旧 ${open}`);
      },
    );
    context.stage.append(
      el("section", { className: "card stack", ariaLabel: t("Day", "日付") }, slider.element, stateKey()),
    );
    fill(context.drawer, ...charts.figures);
  }
  return [
    section(
      t("Schedule", "復旧計画"),
      ...lead,
      some && el("p", {}, plan.optimal ? tag(t("Proved best", "最適解"), "good") : tag(t("Best found", "近似解"))),
      some && Object.assign(scheduleFigures(plan), { id: "plan-figures" }),
      some && scheduleTable(plan),
      some && csv,
      !some &&
        note(
          t(
            "There is nothing to repair. Draw a closure in the Risk view, or add a site above.",
            "復旧する箇所がありません。「道路リスク」画面で通行止めを登録するか、上の「被災箇所」から追加してください。",
          ),
        ),
      task.element,
    ),
    ...furtherSections(plan),
    section(t("What it rests on", "前提と注意"), remarks(plan)),
  ];
}

function furtherSections(plan: Restoration): Child[] {
  const first = plan.recovery[0]?.day ?? 0;
  const cutOff = plan.places.filter(({ reconnectedDay }) => reconnectedDay !== first);
  const days = cutOff.map(({ name, reconnectedDay }) => [
    name ?? t("Junction", "交差点"),
    reconnectedDay === null ? t("never", "解消しない") : day(reconnectedDay),
  ]);
  const gains = (plan.extraCrews ?? []).map(({ like, gain }) => [like, number(gain, 2)]);
  const left = plan.unplanned.map(({ name, site, reason }) => [name ?? site, reasonName(reason)]);
  return [
    days.length > 0 &&
      section(
        t("Places that are cut off", "孤立している拠点"),
        table([t("Place", "拠点"), t("Reconnected", "孤立の解消")], days),
      ),
    left.length > 0 && section(t("Not repaired", "復旧の対象外"), table([t("Site", "箇所"), t("Why", "理由")], left)),
    plan.schedule.length > 0 &&
      gains.length > 0 &&
      section(
        t("One more crew", "作業班を1班増やすと"),
        table([t("A copy of", "同等の班"), t("Saves (minute-days)", "損失の減少（分・日）")], gains),
      ),
  ];
}

function reasonName(reason: string): string {
  const names: Record<string, string> = {
    "no-crew-can-repair": t("No crew can do it", "対応できる班がない"),
    "no-crew-can-reach": t("No crew can get there", "到達できる班がない"),
    "not-drivable": t("No vehicle uses it", "車道ではない"),
    "not-in-damage": t("Not asked for", "対象に指定されていない"),
    "far-from-road": t("Far from any road", "道路から離れている"),
    "unknown-link": t("No such link", "該当する道路区間がない"),
  };
  return names[reason] ?? reason;
}
