import type { Stored } from "../../api/types";
import { curves } from "../../charts/curves";
import { figure } from "../../charts/plot";
import { t } from "../../session/language";
import { folded, table } from "../../ui/blocks";
import { button } from "../../ui/controls";
import { el } from "../../ui/dom";
import { duration, number, percent } from "../../ui/format";
import { remarks } from "../../ui/remarks";
import { openPlan } from "../stored";
import type { TownContext } from "../view";
import { methodName } from "./plan";

export const METHODS = ["congestion-aware", "optimal", "fair", "greedy"];

export interface Comparison extends Stored {
  rows: {
    method: string;
    compliance: number | null;
    assignment: string | null;
    meanTime: number;
    maxTime: number;
    stranded: number;
    curve: { time: number; share: number }[];
  }[];
}

/** Each method's completion curve and figures, when everyone follows the plan. */
export function comparisonFigures(
  context: TownContext,
  comparison: Comparison,
  shown: string | undefined,
): HTMLElement[] {
  const rows = comparison.rows
    .filter(({ compliance }) => compliance === null || compliance === 1)
    .toSorted((one, other) => one.meanTime - other.meanTime);
  // With no plan the last arrivals take hours, which would squeeze every other curve against the axis.
  const lastSeconds = 3 * Math.min(...rows.map(({ maxTime }) => maxTime));
  const title = t("Share of people in a shelter, in a simulated crowd", "避難完了率（混雑シミュレーション）");
  const chart = curves(
    title,
    { title: t("Minutes", "経過時間（分）") },
    { title: t("Arrived", "完了率"), format: (share) => percent(share, 0) },
    rows.map(({ method, curve }) => ({
      label: methodName(method),
      points: curve.filter(({ time }) => time <= lastSeconds).map(({ time, share }) => [time / 60, share]),
    })),
  );
  const lines = rows.map(({ method, assignment, meanTime, maxTime, stranded }) => [
    assignment === null || assignment === shown
      ? el(assignment === null ? "span" : "strong", {}, methodName(method))
      : button(
          methodName(method),
          () => {
            openPlan(context, assignment);
          },
          "quiet",
        ),
    duration(meanTime),
    duration(maxTime),
    number(stranded),
  ]);
  const count = number(comparison.warnings.length + comparison.assumptions.length);
  return [
    figure(title, chart.plot.element, chart.key),
    figure(
      t("Methods compared", "方法の比較"),
      table([t("Method", "方法"), t("Mean", "平均"), t("Longest", "最長"), t("Stranded", "避難できない人")], lines),
      folded(t(`Warnings and assumptions (${count})`, `注意と前提（${count}件）`), remarks(comparison)),
    ),
  ];
}
