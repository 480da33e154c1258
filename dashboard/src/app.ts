import { Api, KeyRefused } from "./api/client";
import { type Area, type Caller, ROLES, type Role, type Scenario } from "./api/types";
import { addressOf, type Changes, param, remember } from "./session/address";
import { forgetKey, keepKey, keptKey } from "./session/key";
import { t } from "./session/language";
import { signInForm } from "./session/sign-in";
import { errorNotice, loadingNotice, noAreasNotice, noRoadsNotice, unknownNotice } from "./ui/notices";
import { Shell } from "./ui/shell";
import { type Tab, tabs } from "./views/tabs";
import { type PageContext, pathOf } from "./views/view";

/** Decides what the page shows, from the key and the address. */
export class App {
  private readonly shell: Shell;
  private visit = new AbortController();

  constructor(root: HTMLElement) {
    this.shell = new Shell(root, {
      go: (changes) => {
        this.go(changes);
      },
      switchLanguage: () => {
        remember({ lang: t("ja", "en") });
        this.open();
      },
      signOut: () => {
        forgetKey();
        this.open();
      },
    });
    this.shell.offer();
  }

  /** Drops whatever is showing or loading, and starts afresh. */
  open(): void {
    const signal = this.startVisit();
    const key = keptKey();
    if (key === null) {
      this.askForKey();
      return;
    }
    const fail = (error: unknown) => {
      if (!signal.aborted) {
        this.showFailure(error);
      }
    };
    this.showView(new Api(key, signal), signal, fail).catch(fail);
  }

  private go(changes: Changes): void {
    history.pushState(null, "", addressOf(changes));
    this.open();
  }

  private startVisit(): AbortSignal {
    this.visit.abort();
    this.visit = new AbortController();
    this.shell.clear();
    return this.visit.signal;
  }

  private async showView(api: Api, signal: AbortSignal, fail: (error: unknown) => void): Promise<void> {
    this.shell.show("loading", loadingNotice());
    const [caller, areas] = await Promise.all([api.get<Caller>("/me"), api.items<Area>("/areas")]);
    const can = (role: Role) => ROLES.indexOf(caller.role) >= ROLES.indexOf(role);
    const wanted = param("area");
    const area =
      wanted === null ? (areas.find(({ id }) => id === "sample") ?? areas[0]) : areas.find(({ id }) => id === wanted);
    const scenarios = area ? await api.items<Scenario>(`${pathOf(area)}/scenarios`) : [];
    const scenario = scenarios.find(({ id }) => id === (param("scenario") ?? "default"));
    const offered = tabs().filter(({ role }) => can(role));
    const tab = offered.find(({ id }) => id === param("view")) ?? tabs()[0];
    signal.throwIfAborted();
    if (area) {
      remember({ area: area.id });
    }
    this.shell.offer({ tabs: offered, view: tab.id, areas, area, scenarios, scenario });
    const context: PageContext = {
      api,
      can,
      areas,
      area,
      signal,
      fail,
      stage: this.shell.stage,
      reopen: () => {
        this.open();
      },
      go: (changes) => {
        this.go(changes);
      },
    };
    const notice = await this.draw(tab, context, scenarios, scenario);
    signal.throwIfAborted();
    this.shell.show(notice ? "empty" : "ready", notice);
  }

  /** Draws a view, or gives a notice of why there is nothing to draw. */
  private async draw(
    tab: Tab,
    context: PageContext,
    scenarios: Scenario[],
    scenario: Scenario | undefined,
  ): Promise<HTMLElement | undefined> {
    const { area } = context;
    if ("page" in tab) {
      await tab.page(context);
      return undefined;
    }
    if (!area || !scenario) {
      return context.areas.length === 0 ? noAreasNotice() : unknownNotice(param(area ? "scenario" : "area") ?? "");
    }
    if (area.bbox === null) {
      return noRoadsNotice();
    }
    const { panel, drawer } = this.shell;
    const scenarioPath = `${pathOf(area)}/scenarios/${encodeURIComponent(scenario.id)}`;
    await tab.ofTown({
      ...context,
      area,
      bounds: area.bbox,
      scenario,
      scenarios,
      areaPath: pathOf(area),
      scenarioPath,
      panel,
      drawer,
    });
    return undefined;
  }

  private askForKey(refusal?: string): void {
    const form = signInForm(refusal, (key) => {
      keepKey(key);
      this.open();
    });
    this.shell.offer();
    this.shell.show(refusal === undefined ? "signed-out" : "error", form);
    form.querySelector("input")?.focus();
  }

  /** A map with a layer missing would mislead, so a failure takes the whole of it away. */
  private showFailure(error: unknown): void {
    this.startVisit();
    if (error instanceof KeyRefused) {
      forgetKey();
      this.askForKey(error.message);
      return;
    }
    this.shell.show(
      "error",
      errorNotice(error instanceof Error ? error.message : String(error), () => {
        this.open();
      }),
    );
  }
}
