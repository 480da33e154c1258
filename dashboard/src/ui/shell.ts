import type { Area, Scenario } from "../api/types";
import { addressOf, type Changes } from "../session/address";
import { language, t } from "../session/language";
import { scenarioName } from "../views/scenarios";
import { fill } from "./blocks";
import { button, select } from "./controls";
import { el } from "./dom";

/** What the page is doing. It is written to the body's `data-state`, for styles and for browser tests. */
export type State = "signed-out" | "loading" | "ready" | "empty" | "error";

interface Actions {
  go: (changes: Changes) => void;
  switchLanguage: () => void;
  signOut: () => void;
}

/** What the bar offers to someone who is signed in. */
export interface Choices {
  tabs: { id: string; title: string }[];
  view: string;
  areas: Area[];
  area: Area | undefined;
  scenarios: Scenario[];
  scenario: Scenario | undefined;
}

/** The frame around every view: a bar and tabs on top, a panel at the side, a stage for the map, and a drawer for charts. */
export class Shell {
  readonly panel = el("div", { className: "panel" });
  readonly stage = el("div", { className: "stage" });
  readonly drawer = el("div", { className: "drawer" });

  private readonly header = el("header", {});
  private readonly cover = el("div", { className: "cover" });
  private readonly body = el(
    "div",
    { className: "body" },
    this.panel,
    el("div", { className: "scene" }, this.stage, this.drawer),
  );

  constructor(
    private readonly root: HTMLElement,
    private readonly actions: Actions,
  ) {
    root.append(this.header, el("main", {}, this.body, this.cover));
  }

  /** Enters a state, with a notice over the view if there is one. */
  show(state: State, notice?: HTMLElement): void {
    fill(this.cover, notice ?? null);
    this.body.inert = notice !== undefined;
    this.root.dataset.state = state;
  }

  /** Draws the bar, which has no choices for someone who is signed out. */
  offer(choices?: Choices): void {
    const focused = document.activeElement?.id;
    const otherLanguage = button(t("日本語", "English"), this.actions.switchLanguage, "quiet", "language");
    otherLanguage.lang = t("ja", "en");
    const bar = el(
      "div",
      { className: "bar" },
      el("span", { className: "brand" }, el("img", { src: "/logo.svg", alt: "" }), "Hinan"),
      ...(choices ? this.pickers(choices) : []),
      el(
        "span",
        { className: "ends" },
        otherLanguage,
        el("a", { href: "/docs" }, "API"),
        choices !== undefined && button(t("Sign out", "サインアウト"), this.actions.signOut, "quiet"),
      ),
    );
    fill(this.header, bar, choices !== undefined && this.tabs(choices));
    document.documentElement.lang = language();
    document.title = [choices?.tabs.find(({ id }) => id === choices.view)?.title, choices?.area?.name, "Hinan"]
      .filter(Boolean)
      .join(" · ");
    this.root.dataset.view = choices?.view ?? "";
    document.getElementById(focused ?? "")?.focus();
  }

  clear(): void {
    for (const part of [this.panel, this.stage, this.drawer]) {
      fill(part);
    }
  }

  private pickers({ view, areas, area, scenarios, scenario }: Choices): HTMLElement[] {
    const areaList = select(
      "area",
      areas.map(({ id, name }) => [id, name]),
      area?.id ?? "",
      (id) => {
        this.actions.go({ view, area: id, scenario: null, at: null });
      },
    );
    const scenarioList = select(
      "scenario",
      scenarios.map((each) => [each.id, scenarioName(each)]),
      scenario?.id ?? "",
      (id) => {
        this.actions.go({ view, scenario: id });
      },
    );
    return [
      el("label", { className: "picker", hidden: areas.length === 0 }, t("Area", "地域"), areaList),
      el("label", { className: "picker", hidden: scenarios.length === 0 }, t("Scenario", "シナリオ"), scenarioList),
    ];
  }

  private tabs({ tabs, view, area }: Choices): HTMLElement {
    const links = tabs.map(({ id, title }) => {
      const link = el(
        "a",
        { id: `tab-${id}`, href: addressOf({ view: id }), ariaCurrent: id === view ? "page" : null },
        title,
      );
      link.addEventListener("click", (event) => {
        if (!event.ctrlKey && !event.metaKey && !event.shiftKey) {
          event.preventDefault();
          this.actions.go({ view: id });
        }
      });
      return link;
    });
    const fictional =
      area?.fictional === true &&
      el(
        "span",
        { className: "tag caution" },
        t("Fictional data. Never use it to guide anyone.", "架空のデータです。実際の避難誘導には使わないでください。"),
      );
    return el("nav", { ariaLabel: t("Views", "画面") }, ...links, fictional);
  }
}
