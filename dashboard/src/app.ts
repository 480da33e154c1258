import { listAreas } from "./api/areas";
import { Api, KeyRefused } from "./api/client";
import { chooseArea, chosenArea } from "./session/address";
import { forgetKey, keepKey, keptKey } from "./session/key";
import { signInForm } from "./session/sign-in";
import { areaSummary } from "./ui/area-summary";
import { errorNotice, loadingNotice, noAreasNotice, noRoadsNotice, unknownAreaNotice } from "./ui/notices";
import { Shell } from "./ui/shell";
import { showRiskView } from "./views/risk/view";

/** Decides what the page shows, from the key and the address. */
export class App {
  private readonly shell: Shell;
  private visit = new AbortController();

  constructor(root: HTMLElement) {
    this.shell = new Shell(root, {
      chooseArea: (id) => {
        chooseArea(id);
        this.open();
      },
      signOut: () => {
        forgetKey();
        this.open();
      },
    });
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
    this.showArea(new Api(key, signal), signal, fail).catch(fail);
  }

  private startVisit(): AbortSignal {
    this.visit.abort();
    this.visit = new AbortController();
    this.shell.clear();
    return this.visit.signal;
  }

  private async showArea(api: Api, signal: AbortSignal, fail: (error: unknown) => void): Promise<void> {
    this.shell.show("loading", loadingNotice("Loading the map"));
    const areas = await listAreas(api);
    const wanted = chosenArea();
    const area = wanted === null ? areas[0] : areas.find(({ id }) => id === wanted);
    this.shell.offerAreas(areas, area);
    if (!area) {
      this.shell.show("empty", wanted === null || areas.length === 0 ? noAreasNotice() : unknownAreaNotice(wanted));
      return;
    }
    this.shell.panel.append(areaSummary(area));
    if (area.bbox === null) {
      this.shell.show("empty", noRoadsNotice(area));
      return;
    }
    await showRiskView({
      api,
      area,
      bounds: area.bbox,
      panel: this.shell.panel,
      stage: this.shell.stage,
      signal,
      fail,
    });
    signal.throwIfAborted();
    this.shell.show("ready");
  }

  private askForKey(refusal?: string): void {
    const form = signInForm(refusal, (key) => {
      keepKey(key);
      this.open();
    });
    this.shell.signedOut();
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
    const message = error instanceof Error ? error.message : String(error);
    this.shell.show(
      "error",
      errorNotice(message, () => {
        this.open();
      }),
    );
  }
}
