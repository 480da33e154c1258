import type { Closure, Link } from "../../api/types";
import { el, fact } from "../../ui/dom";
import { metres, number, percent } from "../../ui/format";

export function detailsHint(): HTMLElement[] {
  return [el("p", { className: "note" }, "Click a street for its details.")];
}

/** What is known of one link. `closures` are those that touch it. */
export function linkDetails(link: Link, closures: Closure[], close: () => void): HTMLElement[] {
  const assumed = link.assumed.includes("width") && el("span", { className: "tag" }, "assumed");
  return [
    el(
      "header",
      {},
      el("h2", {}, link.name ?? "Unnamed street"),
      el("button", { type: "button", ariaLabel: "Close the details", onclick: close }, "×"),
    ),
    el(
      "dl",
      { className: "facts" },
      fact("Link", link.id),
      fact("Length", metres(link.length)),
      fact("Width", metres(link.width), assumed && " ", assumed),
      link.tunnel && fact("Level", "Tunnel"),
      riskFact(link),
      fact("Closure", closureState(link)),
      ...closures.map(({ reason }) => reason !== null && fact("Reason", reason)),
    ),
  ];
}

function riskFact({ risk, blockProbability, impassable }: Link): HTMLElement {
  if (blockProbability === null) {
    return fact("Risk", number(risk));
  }
  return fact("Chance of blocking", impassable ? "Too narrow even with no debris" : percent(blockProbability));
}

function closureState({ closed, effect }: Link): HTMLElement | string {
  if (closed) {
    return el("span", { className: "tag strong" }, "Closed");
  }
  return effect === "one-lane" ? el("span", { className: "tag" }, "One lane only") : "None reported";
}
