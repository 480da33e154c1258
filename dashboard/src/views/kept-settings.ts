import { t } from "../session/language";
import { checkbox } from "../ui/controls";
import { type Child, el } from "../ui/dom";

/**
 * What the plan that is showing was given through the API, and a form has no control for. It goes into the next plan too,
 * unless the user says otherwise.
 */
export class KeptSettings<T extends object> {
  readonly element: Child;
  private readonly keep = el("input", { id: "keep-settings", checked: true });
  private readonly settings: Partial<T>;

  /** A setting that is null or undefined was not given. */
  constructor(settings: T, changed?: () => void) {
    const given = Object.entries(settings).filter(([, value]) => value !== null && value !== undefined);
    this.settings = Object.fromEntries(given) as Partial<T>;
    this.keep.onchange = changed ?? null;
    const names = given.map(([name]) => name).join(", ");
    this.element =
      given.length > 0 &&
      checkbox(t(`Keep this plan's other settings: ${names}`, `この計画のその他の設定を引き継ぐ: ${names}`), this.keep);
  }

  values(): Partial<T> {
    return this.keep.checked ? this.settings : {};
  }
}
