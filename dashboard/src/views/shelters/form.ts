import type { Item, Shelter } from "../../api/types";
import { t } from "../../session/language";
import { note, row } from "../../ui/blocks";
import { button, field, form, select, submitButton } from "../../ui/controls";
import type { Child } from "../../ui/dom";
import { toData } from "../../ui/notices";
import { Task } from "../../ui/task";
import { KeptSettings } from "../kept-settings";
import { planFields } from "../plan-fields";
import { needsPlanner, openPlan } from "../stored";
import type { TownContext } from "../view";
import { type Comparison, METHODS } from "./comparison";
import { type Assignment, methodName } from "./plan";

/** Makes a plan by one method, or compares them all. */
export function planForm(context: TownContext, present: Item<Shelter>[], shown: Assignment | undefined): Child[] {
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
  return [context.can("planner") ? methodForm(context, present, shown) : needsPlanner()];
}

function methodForm(context: TownContext, present: Item<Shelter>[], shown: Assignment | undefined): HTMLElement {
  const task = new Task(context);
  const shared = planFields(context, present, shown?.parameters);
  const method = select(
    "method",
    METHODS.map((word) => [word, methodName(word)]),
    shown?.method ?? "congestion-aware",
  );
  const kept = new KeptSettings(otherSettings(shown));
  const plan = async () => {
    const { keepWithin, distance, ...forAnyMethod } = kept.values();
    const made = await task.job<Assignment>("POST", `${context.scenarioPath}/assignments`, {
      method: method.value,
      ...shared.values(),
      ...forAnyMethod,
      ...(method.value === shown?.method && { keepWithin, distance }),
    });
    openPlan(context, made.id);
  };
  const compare = async () => {
    const request = {
      methods: METHODS,
      compliances: [1],
      ...shared.values(),
      capacityFactor: kept.values().capacityFactor,
    };
    const { rows } = await task.job<Comparison>("POST", `${context.scenarioPath}/comparisons`, request);
    const planned = rows.filter(({ assignment }) => assignment !== null);
    openPlan(context, (planned.find((each) => each.method === method.value) ?? planned[0])?.assignment ?? "");
  };
  return form(
    () => {
      task.run(t("Planning", "計算中"), plan);
    },
    field(t("Method", "割当方法"), method),
    ...shared.elements,
    kept.element,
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
  );
}

/** Those that are not at their defaults. */
function otherSettings(shown: Assignment | undefined) {
  const { people, capacityFactor, distance, keepWithin } = shown?.parameters ?? {};
  return {
    people: people === "layer" ? null : people,
    capacityFactor: capacityFactor === 1 ? null : capacityFactor,
    distance: distance === "network" ? null : distance,
    keepWithin,
  };
}
