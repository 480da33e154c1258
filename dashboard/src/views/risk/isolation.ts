import type { MapLibreMap } from "maplibre-gl";
import type { LonLat, Remarked } from "../../api/types";
import { colourBuildings } from "../../map/ground";
import { dots, numerals, overlay, point } from "../../map/overlay";
import { PALETTE } from "../../map/palette";
import { t } from "../../session/language";
import { figures, fill, note, ramp, section, table } from "../../ui/blocks";
import { button } from "../../ui/controls";
import { type Child, el } from "../../ui/dom";
import { number } from "../../ui/format";
import { remarks } from "../../ui/remarks";
import { Task } from "../../ui/task";
import type { TownContext } from "../view";

const RETROFITS_LISTED = 10;

/** Blues, since the streets have the warm colours. */
const BANDS = [
  { least: 0.05, label: "5–25%", colour: "#9ecae1" },
  { least: 0.25, label: "25–50%", colour: "#4292c6" },
  { least: 0.5, label: "50%+", colour: "#08306b" },
];

interface Isolation extends Remarked {
  persons: number;
  alwaysCutOff: number;
  cutOff: { value: number };
  buildings: { id: string; probability: number | null }[];
  retrofit: { id: string; personsFreed: number; position: LonLat }[];
}

/** Colours the buildings that may be cut off from every shelter, and lists those to strengthen first. */
export function isolation(context: TownContext, map: MapLibreMap): HTMLElement {
  const title = t("Cut-off buildings", "孤立のおそれがある建物");
  if (context.scenario.model !== "probability") {
    return section(
      title,
      note(
        t(
          "Choose an intensity above to see who may be cut off, and which buildings to strengthen first.",
          "上で震度を選ぶと、孤立のおそれがある建物と、優先して耐震化すべき建物を計算できます。",
        ),
      ),
    );
  }
  if (!context.can("planner")) {
    return section(title, note(t("This needs the role planner.", "この計算には planner 権限が必要です。")));
  }
  const task = new Task(context);
  const result = el("div", { id: "isolation", className: "stack" });
  const pins = overlay(map, "retrofit", dots(11), numerals());
  const run = async () => {
    const found = await task.job<Isolation>("POST", `${context.scenarioPath}/isolation`, {});
    colourBuildings(
      map,
      found.buildings.flatMap(({ id, probability }): [string, string][] => {
        const band = BANDS.findLast(({ least }) => (probability ?? 0) >= least);
        return band ? [[id, band.colour]] : [];
      }),
    );
    pins(
      found.retrofit
        .slice(0, RETROFITS_LISTED)
        .map(({ position }, index) => point(position, { label: number(index + 1), colour: PALETTE.selection })),
    );
    fill(result, ...describe(found, map));
    result.scrollIntoView({ block: "nearest" });
  };
  const start = button(
    t("Find who may be cut off", "孤立を計算"),
    () => {
      task.run(t("Playing out 1,000 earthquakes", "1,000回の試行を計算中"), run);
    },
    "plain",
    "find-cut-off",
  );
  return section(title, start, task.element, result);
}

function describe(found: Isolation, map: MapLibreMap): Child[] {
  const rows = found.retrofit
    .slice(0, RETROFITS_LISTED)
    .map(({ id, personsFreed, position }, index) => [
      number(index + 1),
      button(id, () => map.easeTo({ center: position, zoom: 18 }), "quiet"),
      number(personsFreed, 1),
    ]);
  return [
    figures(
      [t("People", "対象人口"), number(found.persons)],
      [t("Expected cut off", "孤立（期待値）"), number(found.cutOff.value)],
      [t("With no debris", "がれきなしで孤立"), number(found.alwaysCutOff)],
    ),
    note(
      t(
        "A building's chance of being cut off. Zoom in to see buildings.",
        "建物が孤立する確率。建物は地図を拡大すると表示されます。",
      ),
    ),
    ramp(BANDS),
    rows.length > 0 && el("h3", {}, t("Strengthen these first", "優先して耐震化すべき建物")),
    rows.length > 0 && table([t("Rank", "順位"), t("Building", "建物"), t("People freed", "孤立を免れる人数")], rows),
    remarks(found),
  ];
}
