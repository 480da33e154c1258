import type { Feature, Geometry } from "geojson";
import type { MapLibreMap } from "maplibre-gl";
import type { LonLat } from "../../api/types";
import { signPositions } from "../../map/closures";
import { dots, feature, type Overlay, overlay, point } from "../../map/overlay";
import { PALETTE } from "../../map/palette";
import { t } from "../../session/language";
import { fill, note, swatch } from "../../ui/blocks";
import { field, select } from "../../ui/controls";
import { el } from "../../ui/dom";
import { metres, number } from "../../ui/format";
import { Task } from "../../ui/task";
import type { TownContext } from "../view";

const ROADS_NAMED = 4;

/** A stretch shorter than this gets a dot too, since its line would be too small to see. */
const SHORT_METRES = 10;

type Where = { links: string[] } | { geometry: Geometry };

interface Stretch {
  name: string | null;
  level: "street" | "bridge" | "tunnel";
  length: number;
  geometry: Geometry;
}

interface Preview {
  closes: Stretch[];
  spares: Stretch[];
}

/** What a closure will close, on the map and in words. Where it could mean two levels, it asks which. */
export class ClosurePreview {
  readonly element: HTMLElement;
  private readonly summary = el("div", { id: "closure-preview", className: "stack", role: "status" });
  private readonly levels = levelChoice(() => {
    this.draw();
  });
  private readonly question = el("div", {});
  private readonly task: Task;
  private readonly marks: Overlay;
  private where: Where | undefined;
  private answers: { street: Preview; all: Preview } | undefined;
  private pending = Promise.resolve();

  constructor(
    private readonly context: TownContext,
    map: MapLibreMap,
  ) {
    this.task = new Task(context);
    this.element = el("div", { className: "stack" }, this.summary, this.question, this.task.element);
    this.marks = overlay(
      map,
      "closure-preview",
      { type: "line", layout: { "line-cap": "round" }, paint: { "line-color": PALETTE.white, "line-width": 12 } },
      { type: "line", layout: { "line-cap": "round" }, paint: { "line-color": ["get", "colour"], "line-width": 8 } },
      dots(10),
    );
  }

  /** Shows what a closure at a place would do, or nothing if there is no place yet. */
  show(where: Where | undefined): void {
    this.where = where;
    this.answers = undefined;
    this.levels.value = "";
    this.draw();
    fill(this.task.element);
    if (where) {
      this.pending = this.task.attempt(t("Finding the roads", "対象の道路を確認中"), () => this.load(where));
    }
  }

  /** The part of a request that says where, once the user has been shown what it closes and has settled the levels. */
  async settled(): Promise<Where & { allLevels?: boolean }> {
    if (!this.answers) {
      await this.pending;
    }
    if (!this.where) {
      throw new Error(t("Click the map first, to say where.", "先に地図をクリックして場所を指定してください。"));
    }
    if (!this.answers) {
      await this.load(this.where);
    }
    if (this.asks() && this.levels.value === "") {
      this.levels.focus();
      throw new Error(t("Choose which levels to close.", "通行止めにする範囲を選択してください。"));
    }
    return this.levels.value === "all" ? { ...this.where, allLevels: true } : this.where;
  }

  private async load(where: Where): Promise<void> {
    const ask = (body: object) =>
      this.context.api.send<Preview>("POST", `${this.context.areaPath}/closures/preview`, body);
    const street = await ask(where);
    const all = street.spares.length > 0 ? await ask({ ...where, allLevels: true }) : street;
    // Answers may come out of order.
    if (where === this.where) {
      this.answers = { street, all };
      this.draw();
    }
  }

  private asks(): boolean {
    return this.answers !== undefined && this.answers.street.spares.length > 0;
  }

  private draw(): void {
    const shown = this.levels.value === "all" ? this.answers?.all : this.answers?.street;
    const { closes = [], spares = [] } = shown ?? {};
    this.marks([...marksOf(spares, PALETTE.shelter), ...marksOf(closes, PALETTE.ink)]);
    const length = metres(closes.reduce((sum, stretch) => sum + stretch.length, 0));
    fill(
      this.summary,
      shown !== undefined &&
        closes.length === 0 &&
        note(t("The drawing touches no road yet.", "まだどの道路にも接していません。")),
      listed(closes, PALETTE.ink, t(`Will close (${length})`, `通行止めになる区間（${length}）`)),
      listed(spares, PALETTE.shelter, t("Will stay open", "通行可能のままの区間")),
    );
    if (!this.asks()) {
      fill(this.question);
    } else if (!this.levels.isConnected) {
      const label = t(
        "Roads pass on two levels here. Which will close?",
        "立体交差があります。どこを通行止めにしますか？",
      );
      fill(this.question, field(label, this.levels));
    }
  }
}

function levelChoice(change: () => void): HTMLSelectElement {
  const options: [string, string][] = [
    ["", t("Choose…", "選択してください")],
    ["street", t("Leave the flyover or tunnel open", "高架・トンネルは通行可能のままにする")],
    ["all", t("Close every level", "高架・トンネルも通行止めにする")],
  ];
  return Object.assign(select("closure-levels", options, "", change), { required: true });
}

function marksOf(stretches: Stretch[], colour: string): Feature[] {
  return stretches.flatMap(({ geometry, length }) => [
    feature(geometry, { colour }),
    ...(length < SHORT_METRES ? signPositions(geometry) : []).map((middle) => point(middle as LonLat, { colour })),
  ]);
}

function listed(stretches: Stretch[], colour: string, title: string): HTMLElement | false {
  // Bridges and tunnels come first, so that a long list of streets does not hide them.
  const ordered = [...stretches].sort((a, b) => Number(a.level === "street") - Number(b.level === "street"));
  const names = [...new Set(ordered.map(nameOf))];
  const rest = number(names.length - ROADS_NAMED);
  const shown =
    names.length > ROADS_NAMED ? [...names.slice(0, ROADS_NAMED), t(`${rest} more`, `ほか${rest}件`)] : names;
  return (
    names.length > 0 &&
    el("div", {}, el("strong", { className: "keyed" }, swatch(colour), title), el("p", {}, shown.join(t(", ", "、"))))
  );
}

function nameOf({ name, level }: Stretch): string {
  if (level === "street") {
    return name ?? t("unnamed street", "名称のない道路");
  }
  const structure = level === "bridge" ? t("bridge", "橋・高架") : t("tunnel", "トンネル・地下道");
  return name === null ? structure : t(`${name} (${structure})`, `${name}（${structure}）`);
}
