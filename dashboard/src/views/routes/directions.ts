import { t } from "../../session/language";
import { tag } from "../../ui/blocks";
import { el } from "../../ui/dom";

export interface Step {
  instruction: string;
  /** Degrees clockwise from north. */
  bearing: number;
  flags: string[];
}

/** One step of a route: an arrow that points as the walker should on the map, the sentence, and what lies along it. */
export function stepItem({ instruction, bearing, flags }: Step): HTMLElement {
  const arrow = el("span", { className: "bearing", ariaHidden: "true" }, "↑");
  arrow.style.rotate = `${String(bearing)}deg`;
  const names = flagNames();
  return el(
    "li",
    {},
    arrow,
    instruction,
    ...flags.flatMap((flag) => {
      const name = names[flag];
      return name === undefined ? [] : [" ", tag(name)];
    }),
  );
}

function flagNames(): Partial<Record<string, string>> {
  return {
    steps: t("Steps", "階段"),
    escalator: t("Escalator", "エスカレーター"),
    ford: t("Ford", "浅瀬"),
    tidal: t("Tidal", "満潮時水没"),
    bridge: t("Bridge", "橋"),
    tunnel: t("Tunnel", "トンネル"),
    indoor: t("Indoors", "屋内"),
    crossing: t("Crossing", "横断"),
    carriageway: t("Carriageway", "車道"),
    steep: t("Steep", "急坂"),
    rough: t("Rough", "悪路"),
    hours: t("Opening hours", "時間制限"),
    private: t("Private", "私道"),
    "off-road": t("No mapped way", "地図に道なし"),
  };
}
