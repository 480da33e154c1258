/** A shelter's fields, in the reader's words. */
import type { Shelter } from "../../api/types";
import { t } from "../../session/language";
import { marked, tag } from "../../ui/blocks";
import type { Child } from "../../ui/dom";
import { number } from "../../ui/format";

export function statusNames(): Record<Shelter["status"], string> {
  return { open: t("Open", "開設"), full: t("Full", "満員"), closed: t("Closed", "閉鎖") };
}

export function kindNames(): Record<Shelter["kind"], string> {
  return {
    shelter: t("Shelter", "避難所"),
    temporary: t("Temporary site", "一時避難場所"),
    "wide-area": t("Wide-area site", "広域避難場所"),
  };
}

/** In the API's order. */
export function hazardNames(): Record<string, string> {
  return {
    earthquake: t("Earthquake", "地震"),
    fire: t("Fire", "大規模な火事"),
    flood: t("Flood", "洪水"),
    "inland-flood": t("Inland flood", "内水氾濫"),
    landslide: t("Landslide", "土砂災害"),
    "storm-surge": t("Storm surge", "高潮"),
    tsunami: t("Tsunami", "津波"),
    volcano: t("Volcano", "火山現象"),
  };
}

export function kindOf({ kind, assumed }: Shelter): Child {
  return marked(kindNames()[kind], assumed.includes("kind"));
}

export function capacityOf({ capacity, assumed }: Shelter): Child {
  return capacity === null ? t("unknown", "不明") : marked(number(capacity), assumed.includes("capacity"));
}

/** What should stand beside a shelter's name, each after a space. */
export function shelterTags({ assumed, welfare, status }: Shelter): Child[] {
  return [
    assumed.includes("shelter") && tag(t("estimated", "推定")),
    welfare && tag(t("welfare", "福祉避難所"), "good"),
    status !== "open" && tag(statusNames()[status], "strong"),
  ].flatMap((mark) => (mark ? [" ", mark] : []));
}
