import { openTownMap, type TownMap } from "../../map/town-map";
import { t } from "../../session/language";
import { fill, note, row, section } from "../../ui/blocks";
import { button, field, form, select, submitButton } from "../../ui/controls";
import { type Child, el } from "../../ui/dom";
import { duration } from "../../ui/format";
import { toData } from "../../ui/notices";
import { remarks } from "../../ui/remarks";
import { Task } from "../../ui/task";
import { planFields } from "../plan-fields";
import { publicationOf, publishing } from "../publishing";
import { chosenOf, needsPlanner, openPlan, planPicker, storedIn } from "../stored";
import type { TownContext } from "../view";
import { type Comparison, comparisonFigures, METHODS } from "./comparison";
import { occupancy } from "./occupancy";
import { type Assignment, drawPlan, methodName, partiesNote, planFigures, planLoads, planOutdated } from "./plan";
import { replay } from "./replay";

/** Making, comparing, replaying and publishing shelter plans, and the shelters as they stand now. */
export async function showShelters(context: TownContext): Promise<void> {
  const [town, plans, comparisons, published] = await Promise.all([
    openTownMap(context),
    storedIn<Assignment>(context, "assignments"),
    storedIn<Comparison>(context, "comparisons"),
    publicationOf(context),
  ]);
  const plan = chosenOf(plans);
  const comparison = comparisons.find(({ rows }) => rows.some(({ assignment }) => assignment === plan?.id));
  const ofPlan: Child[] = [];
  if (plan) {
    const showParties = await drawPlan(context, town.map, plan);
    ofPlan.push(
      section(
        `${t("Plan", "計画")}: ${methodName(plan.method)}`,
        planPicker(
          context,
          plans,
          ({ method, meanTime }) => `${methodName(method)} · ${duration(meanTime)} ${timedHow(method)}`,
        ),
        planOutdated(plan, context, town.shelters),
        Object.assign(planFigures(plan), { id: "plan-figures" }),
        note(partiesNote(context)),
        context.can("planner") && replay(context, town.map, plan, showParties),
        remarks(plan),
      ),
      section(t("Load of each shelter", "避難所ごとの割当人数"), planLoads(plan, town.shelters)),
    );
  }
  const candidate = plan && {
    choice: () => ({ assignment: plan.id }),
    usesEstimates: plan.usesEstimates,
    riskPenalty: plan.parameters.riskPenalty,
    whatIfs: plan.whatIfs,
  };
  fill(
    context.panel,
    el("h1", {}, t("Who goes to which shelter?", "誰がどの避難所へ向かうか")),
    section(t("Make a plan", "計画の作成"), ...planForm(context, town, plan)),
    ...ofPlan,
    publishing(context, published, candidate).element,
    town.shelters.length > 0 && occupancy(context, town.shelters),
  );
  fill(context.drawer, ...(comparison ? comparisonFigures(context, comparison, plan?.id) : []));
  await town.drawn();
}

function planForm(context: TownContext, town: TownMap, shown: Assignment | undefined): Child[] {
  const { shelters, persons } = context.area.counts;
  if (shelters === 0 || persons === 0) {
    return [
      note(
        t(
          "A plan needs shelters and people. Load them, or let Hinan estimate them from the map.",
          "計画には避難所と住民のデータが必要です。取り込むか、地図から推定してください。",
        ),
      ),
      toData(),
    ];
  }
  if (!context.can("planner")) {
    return [needsPlanner()];
  }
  const task = new Task(context);
  const shared = planFields(context, town.shelters, shown?.parameters);
  const method = select(
    "method",
    METHODS.map((word) => [word, methodName(word)]),
    shown?.method ?? "congestion-aware",
  );
  const plan = async () => {
    const made = await task.job<Assignment>("POST", `${context.scenarioPath}/assignments`, {
      method: method.value,
      ...shared.values(),
    });
    openPlan(context, made.id);
  };
  const compare = async () => {
    const request = { methods: METHODS, compliances: [1], ...shared.values() };
    const { rows } = await task.job<Comparison>("POST", `${context.scenarioPath}/comparisons`, request);
    const planned = rows.filter(({ assignment }) => assignment !== null);
    openPlan(context, (planned.find((each) => each.method === method.value) ?? planned[0])?.assignment ?? "");
  };
  return [
    form(
      () => {
        task.run(t("Planning", "計算中"), plan);
      },
      field(t("Method", "割当方法"), method),
      ...shared.elements,
      row(
        submitButton("make-plan", t("Make a plan", "計画を作成")),
        button(
          t("Compare methods", "方法を比較"),
          () => {
            task.run(t("Planning and simulating each method", "各方法を計算・シミュレーション中"), compare);
          },
          "plain",
          "compare",
        ),
      ),
      task.element,
    ),
  ];
}

/** A time on empty streets is not to be compared with one in a crowd. */
function timedHow(method: string): string {
  return method === "congestion-aware" ? t("in the crowd", "（混雑を考慮）") : t("on empty streets", "（混雑なし）");
}
