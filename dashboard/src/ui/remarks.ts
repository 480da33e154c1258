/** The API's own sentences: what was assumed, what to beware of, and why a call was refused. */
import type { Remarked, Scenario, Stored } from "../api/types";
import { inJapanese } from "../sentences";
import { language, t } from "../session/language";
import { folded } from "./blocks";
import { el } from "./dom";
import { number } from "./format";

/** A sentence in the page's language where that is known, and otherwise as it came. */
export function said(sentence: string): string {
  return (language() === "ja" ? inJapanese(sentence) : undefined) ?? sentence;
}

export function warningList(warnings: string[]): HTMLElement | false {
  return (
    warnings.length > 0 &&
    el(
      "ul",
      { className: "warnings", ariaLabel: t("Warnings", "注意") },
      ...warnings.map((warning) => el("li", {}, said(warning))),
    )
  );
}

export function remarks({ assumptions, warnings }: Remarked): HTMLElement {
  const count = number(assumptions.length);
  const list = el(
    "ul",
    { className: "assumptions" },
    ...assumptions.map((assumption) => el("li", {}, said(assumption))),
  );
  const assumed = Object.assign(folded(t(`Assumptions (${count})`, `前提・仮定（${count}件）`), list), { open: true });
  return el("div", { className: "stack" }, warningList(warnings), assumptions.length > 0 && assumed);
}

/** A warning if a stored result no longer reflects the scenario. Its revision says nothing of shelters or of the table of damage. */
export function outdated(result: Stored, scenario: Scenario, layersChanged: boolean): HTMLElement | false {
  const changed = layersChanged || result.stale === true || result.basis.revision !== scenario.revision;
  return warningList(
    changed
      ? [
          t(
            "The data or the closures have changed since this was made. Plan again.",
            "作成後にデータまたは通行止めが変更されています。再計算してください。",
          ),
        ]
      : [],
  );
}
