import { openTownMap } from "../../map/town-map";
import { t } from "../../session/language";
import { fill, note, section } from "../../ui/blocks";
import { type Child, el } from "../../ui/dom";
import { duration } from "../../ui/format";
import { remarks } from "../../ui/remarks";
import { publicationOf, publishing } from "../publishing";
import { addShelterCard } from "../shelter-details/card";
import { chosenOf, planPicker, storedIn } from "../stored";
import type { TownContext } from "../view";
import { type Comparison, comparisonFigures } from "./comparison";
import { planForm } from "./form";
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
    section(t("Make a plan", "計画の作成"), ...planForm(context, town.shelters, plan)),
    ...ofPlan,
    publishing(context, published, candidate).element,
    town.shelters.length > 0 && occupancy(context, town.shelters),
  );
  fill(context.drawer, ...(comparison ? comparisonFigures(context, comparison, plan?.id) : []));
  addShelterCard(context, town);
  await town.drawn();
}

/** A time on empty streets is not to be compared with one in a crowd. */
function timedHow(method: string): string {
  return method === "congestion-aware" ? t("in the crowd", "（混雑を考慮）") : t("on empty streets", "（混雑なし）");
}
