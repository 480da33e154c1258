import type { Area } from "../api/types";
import { el } from "./dom";

/** What the page is doing. It is written to the body's `data-state`, for styles and for browser tests. */
export type State = "signed-out" | "loading" | "ready" | "empty" | "error";

interface Actions {
  chooseArea: (id: string) => void;
  signOut: () => void;
}

/** The frame around every view: a bar on top, a panel at the side, and a stage for the map. */
export class Shell {
  readonly panel = el("div", { className: "panel-body" });
  readonly stage = el("div", { className: "stage" });

  private readonly credit = el("footer", { className: "credit" });
  private readonly cover = el("div", { className: "cover" });
  private readonly areas = el("select", { id: "area" });
  private readonly picker = el("label", { className: "picker", hidden: true }, "Area", this.areas);
  private readonly signOut = el("button", { type: "button", hidden: true }, "Sign out");

  constructor(
    private readonly root: HTMLElement,
    actions: Actions,
  ) {
    this.areas.addEventListener("change", () => {
      actions.chooseArea(this.areas.value);
    });
    this.signOut.addEventListener("click", actions.signOut);
    root.append(
      el(
        "header",
        { className: "bar" },
        el("span", { className: "brand" }, el("img", { src: "/logo.svg", alt: "" }), "Hinan"),
        el("span", { className: "tagline" }, "Earthquake decision support"),
        this.picker,
        el("nav", {}, el("a", { href: "/docs" }, "API docs"), this.signOut),
      ),
      el(
        "main",
        {},
        el("aside", { className: "panel" }, this.panel, this.credit),
        el("div", { className: "scene" }, this.stage, this.cover),
      ),
    );
  }

  /** Enters a state, with a notice over the stage if there is one. */
  show(state: State, notice?: HTMLElement): void {
    this.cover.replaceChildren(...(notice ? [notice] : []));
    this.stage.inert = notice !== undefined;
    this.root.dataset.state = state;
  }

  offerAreas(areas: Area[], chosen: Area | undefined): void {
    this.areas.replaceChildren(...areas.map(({ id, name }) => el("option", { value: id }, name)));
    this.areas.value = chosen?.id ?? "";
    this.picker.hidden = areas.length === 0;
    this.signOut.hidden = false;
    this.credit.textContent = chosen?.attribution ?? "";
    document.title = chosen ? `${chosen.name} · Hinan` : "Hinan";
  }

  signedOut(): void {
    this.offerAreas([], undefined);
    this.signOut.hidden = true;
  }

  clear(): void {
    this.panel.replaceChildren();
    this.stage.replaceChildren();
    this.credit.replaceChildren();
  }
}
