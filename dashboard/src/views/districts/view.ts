import { type FrontChart, frontChart } from "../../charts/front";
import { figure, key } from "../../charts/plot";
import { PALETTE } from "../../map/palette";
import { openTownMap, type TownMap } from "../../map/town-map";
import { numbersIn, remember } from "../../session/address";
import { t } from "../../session/language";
import { fill, note, row, section, tag } from "../../ui/blocks";
import { button, Slider } from "../../ui/controls";
import { type Child, el } from "../../ui/dom";
import { metres, number } from "../../ui/format";
import { remarks, warningList } from "../../ui/remarks";
import { Task } from "../../ui/task";
import { type Publication, publicationOf, publishing } from "../publishing";
import { chosenOf, planPicker } from "../stored";
import type { TownContext } from "../view";
import { DistrictForm } from "./form";
import {
  choiceFigures,
  choiceLoads,
  type DistrictPlan,
  districtsOutdated,
  drawDistricts,
  type Limits,
  type ScoredPlan,
  summariesOf,
} from "./plan";

/** The trade-off between walking and crowding, where choosing a point recolours the districts. */
export async function showDistricts(context: TownContext): Promise<void> {
  const [town, summaries, published] = await Promise.all([
    openTownMap(context),
    summariesOf(context),
    publicationOf(context),
  ]);
  const chosen = chosenOf(summaries);
  const plan = chosen && (await context.api.get<DistrictPlan>(`/district-plans/${chosen.id}`));
  const form = new DistrictForm(context, town.shelters, plan);
  const picker = planPicker(context, summaries, ({ plans }) =>
    t(`${number(plans)} on the front`, `候補 ${number(plans)}件`),
  );
  let ofPlan: Child[] = [];
  if (plan) {
    ofPlan =
      plan.front.length === 0
        ? [noPlan(context, plan, form, picker)]
        : await showFront(context, town, plan, published, picker);
  }
  fill(
    context.panel,
    el("h1", {}, t("One shelter for each district", "地区ごとの避難所割当")),
    form.element,
    ...ofPlan,
    !plan?.front.length && publishing(context, published, undefined).element,
  );
  await town.drawn();
}

function limitsOf({ maxDistance, maxLoadRatio }: Limits): string {
  const none = t("any", "制限なし");
  const [far, full] = [
    maxDistance === null ? none : metres(maxDistance),
    maxLoadRatio === null ? none : number(maxLoadRatio, 2),
  ];
  return t(`walk ${far}, load ratio ${full}`, `距離 ${far}・収容率 ${full}`);
}

function noPlan(context: TownContext, plan: DistrictPlan, form: DistrictForm, picker: Child): HTMLElement {
  const tries = plan.remedies.map((limits) =>
    button(t(`Try ${limitsOf(limits)}`, `${limitsOf(limits)} で再計算`), () => {
      form.runWith(limits);
    }),
  );
  const title = plan.optimal
    ? t("No plan meets these limits", "条件を満たす割当はありません")
    : t("No plan was found", "割当が見つかりませんでした");
  return Object.assign(
    section(
      title,
      picker,
      warningList(plan.causes.map(({ detail }) => detail)),
      ...(context.can("planner") ? tries : []),
      remarks(plan),
    ),
    { id: "no-plan" },
  );
}

async function showFront(
  context: TownContext,
  town: TownMap,
  plan: DistrictPlan,
  published: Publication | undefined,
  picker: Child,
): Promise<Child[]> {
  const colour = await drawDistricts(context, town.map, plan);
  const facts = el("div", { id: "plan-figures" });
  const loads = el("div", {});
  const { chart, chartFigure } = tradeOff(plan, (index) => {
    slider.set(index);
  });
  const slider = new Slider(
    "choice",
    t("Shorter walks ↔ more even loads", "距離を優先 ↔ 均等さを優先"),
    plan.front.length - 1,
    numbersIn("index", 1)?.[0] ?? plan.knee ?? 0,
    (index) => {
      const choice = plan.front[index];
      if (choice) {
        remember({ plan: plan.id, index: String(index) });
        chart.mark(index);
        colour(choice);
        fill(facts, choiceFigures(choice));
        fill(loads, choiceLoads(plan, choice, town.shelters));
      }
      return `${number(index + 1)} / ${number(plan.front.length)}${index === plan.knee ? t(" (suggested)", "（推奨）") : ""}`;
    },
  );
  fill(
    context.drawer,
    chartFigure,
    figure(t("The chosen plan", "選択中の割当"), slider.element, facts, ...exportButtons(context, plan, slider)),
  );
  const candidate = {
    choice: () => ({ districtPlan: plan.id, index: slider.step }),
    usesEstimates: plan.survey.usesEstimates ?? plan.survey.shelters.some(({ estimated }) => estimated),
    riskPenalty: plan.survey.parameters.riskPenalty,
    whatIfs: plan.survey.whatIfs,
  };
  const publication = publishing(context, published, candidate);
  slider.onMove(publication.refresh);
  return [
    summary(context, town, plan, picker),
    section(t("Load of each shelter", "避難所ごとの割当人数"), loads),
    publication.element,
  ];
}

function exportButtons(context: TownContext, plan: DistrictPlan, slider: Slider): HTMLElement[] {
  const task = new Task(context);
  const save = (label: string, ending: string) =>
    button(label, () => {
      task.run(t("Saving", "保存中"), () =>
        context.api.download(`/district-plans/${plan.id}/front/${String(slider.step)}`, `districts.${ending}`),
      );
    });
  return [row(save("GeoJSON", "geojson"), save("CSV", "csv")), task.element];
}

function summary(context: TownContext, town: TownMap, plan: DistrictPlan, picker: Child): HTMLElement {
  const count = plan.count === null ? null : number(BigInt(plan.count));
  return section(
    t("Result", "計算結果"),
    picker,
    districtsOutdated(plan, context, town.shelters),
    el(
      "p",
      { id: "count" },
      plan.optimal ? tag(t("Exact", "厳密解"), "good") : tag(t("Not proved best", "近似解")),
      count !== null && t(` ${count} valid plans`, ` 条件を満たす割当 ${count} 通り`),
    ),
    note(t(`Limits: ${limitsOf(plan.parameters)}`, `条件: ${limitsOf(plan.parameters)}`)),
    remarks(plan),
  );
}

function tradeOff(
  plan: DistrictPlan,
  choose: (index: number) => void,
): { chart: FrontChart; chartFigure: HTMLElement } {
  const scores = ({ totalDistance, loadStdDev }: ScoredPlan): [number, number] => [totalDistance / 1000, loadStdDev];
  const title = t("Walking against crowding: click a point", "距離と混雑のトレードオフ（点をクリック）");
  const chart = frontChart(
    title,
    t("Total distance (km)", "避難距離の合計（km）"),
    t("Unevenness", "収容率のばらつき"),
    plan.front.map(scores),
    plan.samples.map(scores),
    choose,
  );
  const marks = key(
    [PALETTE.selection, t("Best trade-offs", "最良の候補")],
    [PALETTE.kerb, t("Valid plans drawn at random", "条件を満たす割当（無作為抽出）")],
  );
  return { chart, chartFigure: figure(title, chart.element, marks) };
}
