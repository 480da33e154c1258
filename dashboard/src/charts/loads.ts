import { t } from "../session/language";
import { marked, tag } from "../ui/blocks";
import { el } from "../ui/dom";
import { number } from "../ui/format";

export interface Load {
  name: string;
  persons: number;
  capacity: number;
  colour: string;
  assumed: boolean;
  welfare?: boolean;
}

/** A bar for each shelter that gets anyone, fullest first. A tick marks its capacity. */
export function loadBars(all: Load[]): HTMLElement {
  const ratio = ({ persons, capacity }: Load) => persons / Math.max(1, capacity);
  const used = all.filter(({ persons }) => persons > 0).toSorted((one, other) => ratio(other) - ratio(one));
  const longest = Math.max(1, ...used.map(ratio));
  const rows = used.map((load) => {
    const bar = el("span", { className: "fill" });
    bar.style.width = `${String((100 * ratio(load)) / longest)}%`;
    bar.style.backgroundColor = load.colour;
    const tick = el("span", { className: "tick" });
    tick.style.left = `${String(100 / longest)}%`;
    const over = load.persons > load.capacity && tag(t("over", "超過"), "strong");
    const counts = el(
      "span",
      { className: "counts" },
      over,
      " ",
      marked(`${number(load.persons)} / ${number(load.capacity)}`, load.assumed),
    );
    return el(
      "li",
      {},
      el("span", { className: "name" }, load.name, " ", load.welfare === true && tag(t("welfare", "福祉"))),
      counts,
      el("span", { className: "track" }, bar, tick),
    );
  });
  const empty = number(all.length - used.length);
  return el(
    "ul",
    { className: "loads" },
    ...rows,
    used.length < all.length &&
      el("li", { className: "note" }, t(`Shelters that get nobody: ${empty}`, `割当のない避難所: ${empty}か所`)),
  );
}
