import type { Area } from "../api/types";
import { el, fact } from "./dom";
import { number } from "./format";

/** The head of the panel: which area this is, and how much it holds. */
export function areaSummary({ name, fictional, counts }: Area): HTMLElement {
  return el(
    "section",
    {},
    el("h1", { id: "area-name" }, name),
    fictional &&
      el(
        "p",
        { className: "fictional" },
        el("strong", {}, "Fictional"),
        " Made-up data. Never use it to guide anyone.",
      ),
    el(
      "dl",
      { className: "counts" },
      fact("Street links", number(counts.links)),
      fact("Nodes", number(counts.nodes)),
      fact("Buildings", number(counts.buildings)),
      fact("Shelters", number(counts.shelters)),
      fact("Districts", number(counts.districts)),
      fact("People", number(counts.persons)),
    ),
  );
}
