import type { Effect, Item } from "../../api/types";
import { feature, type Overlay, overlay } from "../../map/overlay";
import { PALETTE } from "../../map/palette";
import { selectStreet } from "../../map/streets";
import type { TownMap } from "../../map/town-map";
import { remember } from "../../session/address";
import { t } from "../../session/language";
import { fill, marked, note, row, table, tag } from "../../ui/blocks";
import { button } from "../../ui/controls";
import { type Child, el, fact } from "../../ui/dom";
import { metres, number, percent } from "../../ui/format";
import { Task } from "../../ui/task";
import type { TownContext } from "../view";
import type { ClosureTool } from "./closure-tool";

const BUILDINGS_LISTED = 12;

interface Link {
  id: string;
  name: string | null;
  length: number;
  width: number;
  risk: number;
  /** Null under the count model. */
  blockProbability: number | null;
  /** Too narrow even with no debris. */
  impassable: boolean;
  effect: Effect | null;
  assumed: string[];
}

/** A building whose debris can reach a link. */
interface Threat {
  structure: "wood" | "non-wood";
  storeys: number;
  year: number | null;
  assumed: string[];
  blockProbability: number | null;
  risk: number;
}

/** A card over the map about the street last picked, with the buildings behind its risk. */
export class StreetCard {
  readonly element = el("section", {
    id: "details",
    className: "card stack",
    ariaLabel: t("Street details", "道路の詳細"),
    tabIndex: 0,
  });
  private readonly threats: Overlay;
  private shown: string | undefined;

  constructor(
    private readonly context: TownContext,
    private readonly town: TownMap,
    private readonly tool: ClosureTool,
  ) {
    this.threats = overlay(
      town.map,
      "threats",
      { type: "fill", paint: { "fill-color": PALETTE.selection, "fill-opacity": 0.35 } },
      { type: "line", paint: { "line-color": PALETTE.selection, "line-width": 1.5 } },
    );
  }

  async show(id: string | undefined): Promise<void> {
    this.shown = id;
    remember({ link: id ?? null });
    selectStreet(this.town.map, id);
    this.threats([]);
    if (id === undefined) {
      fill(
        this.element,
        note(
          t(
            "Click a street for the buildings behind its risk.",
            "道路をクリックすると、リスクの原因となる建物を表示します。",
          ),
        ),
      );
      return;
    }
    const task = new Task(this.context);
    fill(this.element, task.element);
    await task.attempt(t("Loading", "読み込み中"), async () => {
      const { api, scenarioPath } = this.context;
      const path = `${scenarioPath}/links/${encodeURIComponent(id)}`;
      const [link, near] = await Promise.all([
        api.get<Item<Link>>(path),
        api.features<Item<Threat>>(`${path}/buildings`),
      ]);
      const threats = near.filter(({ properties }) => properties.risk > 0);
      if (this.shown === id) {
        this.threats(threats.map(({ geometry }) => feature(geometry)));
        fill(this.element, ...this.describe(link.properties), threatTable(threats.map(({ properties }) => properties)));
      }
    });
  }

  private describe(link: Link): Child[] {
    const close = Object.assign(
      button("×", () => void this.show(undefined), "quiet"),
      { ariaLabel: t("Close the details", "詳細を閉じる") },
    );
    const name = link.name ?? t("Unnamed street", "名称のない道路");
    const reasons = this.town.closures
      .filter(({ properties }) => properties.links.includes(link.id))
      .map(({ properties }) => properties.reason);
    return [
      row(el("h2", {}, name), close),
      el(
        "dl",
        { className: "facts" },
        fact(t("Length", "延長"), metres(link.length)),
        fact(t("Width", "幅員"), marked(metres(link.width), link.assumed.includes("width"))),
        riskFact(link),
        link.effect !== null &&
          fact(t("Closure", "規制"), tag(effectName(link.effect), "strong"), reasons.filter(Boolean).join(", ")),
      ),
      this.context.can("reporter") &&
        link.effect !== "closed" &&
        button(
          t("Close this street…", "この道路を通行止めに…"),
          () => {
            this.tool.startWithLink(link.id, name);
          },
          "plain",
          "close-street",
        ),
    ];
  }
}

export function effectName(effect: Effect): string {
  return effect === "closed" ? t("Closed", "通行止め") : t("One lane only", "片側交互通行");
}

function riskFact({ risk, blockProbability, impassable }: Link): HTMLElement {
  if (blockProbability === null) {
    return fact(t("Risk", "リスク"), number(risk, 1));
  }
  return fact(
    t("Chance of blocking", "閉塞確率"),
    impassable ? t("Too narrow even with no debris", "がれきがなくても通行不可") : percent(blockProbability),
  );
}

function threatTable(threats: Threat[]): HTMLElement {
  if (threats.length === 0) {
    return note(t("No mapped building adds to its risk.", "リスクの原因となる建物はデータ上ありません。"));
  }
  const withChance = threats[0]?.blockProbability !== null;
  const rows = threats
    .slice(0, BUILDINGS_LISTED)
    .map(({ structure, storeys, year, assumed, blockProbability }) => [
      marked(structure === "wood" ? t("Wood", "木造") : t("Non-wood", "非木造"), assumed.includes("structure")),
      marked(number(storeys), assumed.includes("storeys")),
      year === null ? t("unknown", "不明") : String(year),
      ...(blockProbability === null ? [] : [percent(blockProbability)]),
    ]);
  const headers = [
    t("Building", "構造"),
    t("Storeys", "階数"),
    t("Built", "建築年"),
    ...(withChance ? [t("Blocks", "閉塞確率")] : []),
  ];
  const more = number(threats.length - BUILDINGS_LISTED);
  return el(
    "div",
    { className: "stack" },
    table(headers, rows),
    threats.length > BUILDINGS_LISTED && note(t(`and ${more} more`, `ほか${more}棟`)),
  );
}
