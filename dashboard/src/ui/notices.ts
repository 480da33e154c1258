/** What stands in for a view while there is none to show. */
import { addressOf } from "../session/address";
import { t } from "../session/language";
import { button } from "./controls";
import { type Child, el } from "./dom";
import { said } from "./remarks";

export function loadingNotice(): HTMLElement {
  return el(
    "div",
    { className: "notice busy", role: "status" },
    el("span", { className: "spinner" }),
    t("Loading…", "読み込み中…"),
  );
}

export function noAreasNotice(): HTMLElement {
  return notice(
    "status",
    t("There are no areas yet", "地域がまだありません"),
    el(
      "p",
      {},
      t(
        "Make an area, and drop an OpenStreetMap extract of your town on it.",
        "地域を作成し、OpenStreetMap の抽出ファイルを取り込んでください。",
      ),
    ),
    toData(),
  );
}

export function unknownNotice(id: string): HTMLElement {
  return notice(
    "status",
    t("Not found", "見つかりません"),
    el(
      "p",
      {},
      t(
        `There is no area or scenario '${id}'. Choose one from the lists above.`,
        `「${id}」という地域・シナリオはありません。上の一覧から選択してください。`,
      ),
    ),
  );
}

export function noRoadsNotice(): HTMLElement {
  return notice(
    "status",
    t("This area has no roads yet", "この地域には道路データがありません"),
    el(
      "p",
      {},
      t(
        "Every answer needs them. An OpenStreetMap extract gives both roads and buildings.",
        "すべての計算に道路データが必要です。OpenStreetMap の抽出ファイルから道路と建物を取り込めます。",
      ),
    ),
    toData(),
  );
}

export function errorNotice(message: string, retry: () => void): HTMLElement {
  return notice(
    "alert",
    t("This cannot be shown", "表示できません"),
    el("p", {}, said(message)),
    button(t("Try again", "再試行"), retry, "primary"),
  );
}

export function toData(): HTMLElement {
  return el("a", { className: "button primary", href: addressOf({ view: "data" }) }, t("Go to Data", "データ画面へ"));
}

function notice(role: "status" | "alert", title: string, ...body: Child[]): HTMLElement {
  return el("div", { className: "notice", role }, el("h1", {}, title), ...body);
}
