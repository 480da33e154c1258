import type { Item, LonLat } from "../../api/types";
import { dots, labels, type Overlay, overlay, point } from "../../map/overlay";
import { PALETTE } from "../../map/palette";
import { aim, onPick } from "../../map/picking";
import type { TownMap } from "../../map/town-map";
import { t } from "../../session/language";
import { fill, folded, note, table } from "../../ui/blocks";
import { button, numberInput, valueOf } from "../../ui/controls";
import { type Child, el } from "../../ui/dom";
import { number } from "../../ui/format";
import { KeptSettings } from "../kept-settings";
import { type Asked, type Crew, type DamageRow, otherSettings, ownSite, type Site, siteFields, sitesOf } from "./asked";
import type { Restoration } from "./plan";

/** The crews and the sites to plan for. It starts from the request of the schedule that is showing. */
export class Editor {
  readonly element: HTMLElement;
  private readonly crewList = el("div", { id: "crews", className: "stack" });
  private readonly siteList = el("div", { id: "sites", className: "stack" });
  private readonly prompt = el("p", { className: "verdict", role: "status" });
  private readonly marks: Overlay;
  private readonly kept: KeptSettings<Asked>;
  private crews: Crew[];
  private sites: Site[];
  private waiting: ((position: LonLat) => void) | undefined;

  constructor(
    private readonly town: TownMap,
    rows: Item<DamageRow>[],
    shown: Restoration | undefined,
    asked: Asked,
  ) {
    this.marks = overlay(town.map, "edits", dots(7), labels());
    this.crews =
      shown?.crews.map(({ id, startDay, depot }) => ({
        ...asked.crews?.find((crew) => crew.id === id),
        id,
        startDay,
        depot: depot?.position,
      })) ?? [1, 2].map((index) => ({ id: crewName(index) }));
    this.sites = sitesOf(town.closures, rows, asked);
    this.kept = new KeptSettings(otherSettings(asked), () => {
      this.draw();
    });
    onPick(town.map, (position) => {
      this.waiting?.(position);
      this.pick(undefined, "");
      this.draw();
    });
    this.element = el(
      "div",
      { className: "stack" },
      this.prompt,
      folded(t("Crews", "作業班"), this.crewList),
      folded(t("Sites", "被災箇所"), this.siteList),
      this.kept.element,
      (shown?.parameters.day ?? 0) > 0 &&
        note(
          t(
            "A new schedule starts from day 0, with nothing repaired.",
            "新しい計画は、未復旧の状態から0日目を起点に作成します。",
          ),
        ),
    );
    this.draw();
  }

  request(): object {
    return { ...this.kept.values(), crews: this.crews, ...siteFields(this.sites) };
  }

  private pick(then: ((position: LonLat) => void) | undefined, prompt: string): void {
    this.waiting = then;
    this.prompt.textContent = prompt;
    aim(this.town.map, then !== undefined);
    if (then) {
      this.town.map.getCanvas().focus();
    }
  }

  private draw(): void {
    const addCrew = () => {
      const free = Array.from({ length: this.crews.length + 1 }, (_, index) => crewName(index + 1)).find((id) =>
        this.crews.every((crew) => crew.id !== id),
      );
      this.crews.push({ id: free ?? "" });
      this.draw();
    };
    const addSite = (position: LonLat) =>
      this.sites.push(ownSite({ id: `added-${position.join()}`, name: t("Added site", "追加した箇所"), position }));
    const remove = t("Remove", "削除");
    const bySeverity = new Map(Object.entries(this.kept.values().repairDaysBySeverity ?? {}));
    fill(
      this.crewList,
      table(
        [t("Name", "名称"), t("First day", "開始日"), t("Depot", "基地"), remove],
        this.crews.map((crew) => this.crewRow(crew)),
      ),
      note(
        t(
          "A crew with a depot goes only where it can drive. One without can start anywhere.",
          "基地のある作業班は、車で到達できる箇所にのみ向かいます。基地がなければどこからでも着手できます。",
        ),
      ),
      button(t("Add a crew", "作業班を追加"), addCrew, "plain", "add-crew"),
    );
    fill(
      this.siteList,
      this.sites.length > 0 &&
        table(
          [t("Site", "箇所"), t("Repair days", "復旧日数"), remove],
          this.sites.map((site) => this.siteRow(site, bySeverity)),
        ),
      note(
        t(
          "Closures and the imported table of damage are always included.",
          "通行止めと、取り込んだ被災箇所の一覧は常に対象になります。",
        ),
      ),
      button(
        t("Add a site on the map", "地図で箇所を追加"),
        () => {
          this.pick(addSite, t("Click the damaged road on the map.", "地図上で被災した道路をクリックしてください。"));
        },
        "plain",
        "add-site",
      ),
    );
    this.marks([
      ...this.crews.flatMap(({ id, depot }) => (depot ? [point(depot, { label: id, colour: PALETTE.selection })] : [])),
      ...this.sites.flatMap(({ name, own }) =>
        own?.position ? [point(own.position, { label: name, colour: "transparent" })] : [],
      ),
    ]);
  }

  private crewRow(crew: Crew): Child[] {
    const name = el("input", {
      value: crew.id,
      required: true,
      ariaLabel: t("Name", "名称"),
      oninput: () => (crew.id = name.value),
    });
    const start = Object.assign(numberInput(crew.startDay ?? 0), {
      ariaLabel: t("First day", "開始日"),
      oninput: () => (crew.startDay = valueOf(start)),
    });
    const depot = button(crew.depot ? t("Move", "変更") : t("Set", "設定"), () => {
      this.pick(
        (position) => (crew.depot = position),
        t("Click the depot on the map.", "地図上で基地をクリックしてください。"),
      );
    });
    depot.classList.add("depot");
    return [
      name,
      start,
      depot,
      this.crews.length > 1 && this.remover(() => (this.crews = this.crews.filter((other) => other !== crew))),
    ];
  }

  private siteRow(site: Site, bySeverity: Map<string, number>): Child[] {
    const usual = site.stated ?? bySeverity.get(site.severity ?? "");
    const placeholder = usual === undefined ? t("default", "既定値") : number(usual, 1);
    const days = Object.assign(numberInput(site.days ?? null, 0, placeholder), {
      ariaLabel: t("Repair days", "復旧日数"),
      oninput: () => (site.days = valueOf(days)),
    });
    return [
      site.name,
      days,
      site.own !== undefined && this.remover(() => (this.sites = this.sites.filter((other) => other !== site))),
    ];
  }

  private remover(remove: () => void): HTMLElement {
    const click = () => {
      remove();
      this.draw();
    };
    return Object.assign(button("×", click, "quiet"), { ariaLabel: t("Remove", "削除") });
  }
}

function crewName(index: number): string {
  return t(`Crew ${number(index)}`, `第${number(index)}班`);
}
