import type { MapLibreMap } from "maplibre-gl";
import type { Closure, Item } from "../../api/types";
import { PALETTE } from "../../map/palette";
import { openTownMap, type TownMap } from "../../map/town-map";
import { t } from "../../session/language";
import { figures, note, row, section, table, tag } from "../../ui/blocks";
import { button } from "../../ui/controls";
import { type Child, el } from "../../ui/dom";
import { metres, moment, number } from "../../ui/format";
import { outdated, remarks } from "../../ui/remarks";
import {
  choiceFigures,
  choiceLoads,
  type DistrictPlan,
  districtsOutdated,
  drawDistricts,
  summariesOf,
} from "../districts/plan";
import { type Publication, publicationOf } from "../publishing";
import {
  damageChanged,
  drawSchedule,
  type Restoration,
  scheduleCharts,
  scheduleFigures,
  scheduleTable,
  stateKey,
} from "../restoration/plan";
import { assumedInputs } from "../risk/inputs";
import { legend } from "../risk/legend";
import { colourExpression, scaleOf } from "../risk/scale";
import { effectName } from "../risk/street-card";
import { scenarioName } from "../scenarios";
import {
  type Assignment,
  drawPlan,
  methodName,
  partiesNote,
  planFigures,
  planLoads,
  planOutdated,
} from "../shelters/plan";
import { storedIn } from "../stored";
import type { TownContext } from "../view";

/** One scenario as a document to print: the risk map, and the published or else the newest plan of each kind. */
export async function showBriefing(context: TownContext): Promise<void> {
  const { area, scenario } = context;
  const scale = scaleOf(scenario.model);
  const studio = context.stage.appendChild(el("div", { className: "studio" }));
  const [town, published] = await Promise.all([
    openTownMap(context, { streets: colourExpression(scale), stillIn: studio }),
    publicationOf(context),
  ]);
  const camera = new Camera(town, studio.querySelector(".credit")?.textContent ?? "");
  const risk = await camera.picture(t("Streets by risk", "道路のリスク"));
  town.map.setPaintProperty("streets", "line-color", PALETTE.white);
  const parts = [
    await shelterPart(context, camera, published),
    await districtPart(context, camera, published),
    await restorationPart(context, camera),
  ];
  context.signal.throwIfAborted();
  studio.hidden = true;
  const made = `${scenarioName(scenario)} · ${moment(new Date().toISOString())}`;
  context.stage.append(
    el(
      "article",
      { className: "page briefing stack" },
      row(
        el("h1", {}, t(`Briefing: ${area.name}`, `地震避難 検討報告書: ${area.name}`)),
        button(
          t("Print", "印刷"),
          () => {
            print();
          },
          "primary",
          "print",
        ),
      ),
      el("p", {}, `${t("Scenario", "シナリオ")}: ${made} `, area.fictional && tag(t("Fictional data", "架空のデータ"))),
      note(
        t(
          "The risk model ranks streets. It has not been validated against a real earthquake, and is no forecast.",
          "リスクは道路を順位付けするための指標です。実際の地震による検証は行われておらず、被害の予測ではありません。",
        ),
      ),
      figures(
        [t("Street links", "道路区間"), number(area.counts.links)],
        [t("Buildings", "建物"), number(area.counts.buildings)],
        [t("Shelters", "避難所"), number(area.counts.shelters)],
        [t("People", "人口"), number(area.counts.persons)],
      ),
      risk,
      el("div", { className: "columns" }, legend(scale, town.shelters, scenario), assumedInputs(scenario.inputs)),
      closurePart(town.closures),
      ...parts,
    ),
  );
}

/** Takes pictures of one map, since a live map does not print. */
class Camera {
  constructor(
    readonly town: TownMap,
    private readonly credit: string,
  ) {}

  /** A picture with whatever `draw` adds, which is taken off again afterwards. */
  async picture(alt: string, draw?: (map: MapLibreMap) => Promise<unknown>): Promise<HTMLElement> {
    const { map } = this.town;
    const before = new Set(map.getLayersOrder());
    await draw?.(map);
    await this.town.drawn();
    const image = el("img", { src: map.getCanvas().toDataURL(), alt });
    for (const id of map.getLayersOrder().filter((layer) => !before.has(layer))) {
      map.removeLayer(id);
    }
    return el(
      "figure",
      { className: "picture" },
      image,
      el("figcaption", {}, [alt, this.credit].filter(Boolean).join(" · ")),
    );
  }
}

function closurePart(closures: Item<Closure>[]): Child {
  const rows = closures.map(({ properties: { reason, effect, length, scenario } }) => [
    reason ?? "–",
    effectName(effect),
    metres(length),
    scenario === null ? t("Real", "実際の報告") : t("What-if", "仮の設定"),
  ]);
  return (
    rows.length > 0 &&
    section(
      t("Closures", "通行止め"),
      table([t("Reason", "理由"), t("Effect", "規制"), t("Length", "延長"), t("Kind", "種類")], rows),
    )
  );
}

function part(title: string, ...children: Child[]): HTMLElement {
  const body =
    children.length > 0
      ? children
      : [note(t("None has been made in this scenario.", "このシナリオではまだ作成されていません。"))];
  return Object.assign(section(title, ...body), { className: children.length > 0 ? "stack part" : "stack" });
}

function origin(createdAt: string, publication: Publication | false | undefined, more: string): HTMLElement {
  const state =
    publication && publication.drill ? t("Published as a drill", "訓練として公開中") : t("Published", "公開中");
  return el(
    "p",
    {},
    publication ? tag(state, "good") : tag(t("Not published", "未公開")),
    ` ${more} · ${moment(createdAt)}`,
  );
}

async function shelterPart(
  context: TownContext,
  camera: Camera,
  published: Publication | undefined,
): Promise<HTMLElement> {
  const title = t("Shelter plan", "避難所の割当");
  const plans = await storedIn<Assignment>(context, "assignments");
  const plan = plans.find(({ id }) => id === published?.assignment) ?? plans[0];
  if (!plan) {
    return part(title);
  }
  const picture = await camera.picture(partiesNote(context), (map) => drawPlan(context, map, plan));
  const made = origin(plan.createdAt, plan.id === published?.assignment && published, methodName(plan.method));
  return part(
    title,
    made,
    planOutdated(plan, context, camera.town.shelters),
    planFigures(plan),
    picture,
    planLoads(plan, camera.town.shelters),
    remarks(plan),
  );
}

async function districtPart(
  context: TownContext,
  camera: Camera,
  published: Publication | undefined,
): Promise<HTMLElement> {
  const title = t("District plan", "地区ごとの割当");
  const summaries = (await summariesOf(context)).filter(({ plans }) => plans > 0);
  const summary = summaries.find(({ id }) => id === published?.districtPlan) ?? summaries[0];
  const plan = summary && (await context.api.get<DistrictPlan>(`/district-plans/${summary.id}`));
  const isPublished = plan !== undefined && plan.id === published?.districtPlan;
  const index = (isPublished ? published.index : plan?.knee) ?? 0;
  const choice = plan?.front[index];
  if (!plan || !choice) {
    return part(title);
  }
  const picture = await camera.picture(t("Districts by shelter", "避難所ごとに色分けした地区"), async (map) => {
    (await drawDistricts(context, map, plan))(choice);
  });
  const made = origin(
    plan.createdAt,
    isPublished && published,
    t(
      `Choice ${number(index + 1)} of ${number(plan.front.length)}`,
      `候補 ${number(index + 1)} / ${number(plan.front.length)}`,
    ),
  );
  return part(
    title,
    made,
    districtsOutdated(plan, context, camera.town.shelters),
    choiceFigures(choice),
    picture,
    choiceLoads(plan, choice, camera.town.shelters),
    remarks(plan),
  );
}

async function restorationPart(context: TownContext, camera: Camera): Promise<HTMLElement> {
  const title = t("Road restoration", "道路の復旧計画");
  const plan = (await storedIn<Restoration>(context, "restorations")).find(({ schedule }) => schedule.length > 0);
  if (!plan) {
    return part(title);
  }
  camera.town.map.setLayoutProperty("closure-signs", "visibility", "none");
  const picture = await camera.picture(t("Sites in their order", "被災箇所と着手順"), (map) => {
    drawSchedule(map, plan)(0);
    return Promise.resolve();
  });
  const charts = scheduleCharts(plan);
  charts.mark(0);
  return part(
    title,
    outdated(plan, context.scenario, damageChanged(plan, await context.api.features(`${context.areaPath}/damage`))),
    scheduleFigures(plan),
    picture,
    stateKey(),
    el("div", { className: "columns" }, ...charts.figures),
    scheduleTable(plan),
    remarks(plan),
  );
}
