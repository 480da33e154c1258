import type { LonLat } from "../../api/types";
import { t } from "../../session/language";
import { figures, folded, table } from "../../ui/blocks";
import { type Child, el } from "../../ui/dom";
import { number } from "../../ui/format";
import { said, warningList } from "../../ui/remarks";
import { fieldName } from "./layers";

const SKIPPED_LISTED = 50;

export interface ImportResult {
  imported: number;
  format: string;
  encoding: string | null;
  crs: string | null;
  columns: Record<string, string>;
  skipped: { row: number; reason: string }[];
  warnings: string[];
  preview: { position: LonLat; properties: Record<string, unknown> }[];
}

/** How a file was understood, from a dry run. */
export function report(result: ImportResult): Child[] {
  const skipped = result.skipped.slice(0, SKIPPED_LISTED).map(({ row, reason }) => [number(row), said(reason)]);
  const fields = Object.keys(result.preview[0]?.properties ?? {}).filter((field) =>
    result.preview.some(({ properties }) => cell(properties[field]) !== ""),
  );
  const rows = result.preview.map(({ properties }) => fields.map((field) => cell(properties[field])));
  return [
    figures(
      [t("Usable", "取り込める件数"), number(result.imported)],
      [t("Skipped", "除外する行"), number(result.skipped.length)],
      [t("Format", "形式"), [result.format, result.encoding].filter(Boolean).join(", ")],
      [t("Coordinates", "座標系"), result.crs ?? "–"],
    ),
    warningList(result.warnings),
    skipped.length > 0 &&
      Object.assign(folded(t("Skipped rows", "除外する行"), table([t("Row", "行"), t("Why", "理由")], skipped)), {
        open: skipped.length < 6,
      }),
    rows.length > 0 && el("h3", {}, t("The first rows, as they were understood", "読み取った内容（先頭の行）")),
    rows.length > 0 && el("div", { className: "wide", tabIndex: 0 }, table(fields.map(fieldName), rows)),
  ];
}

function cell(value: unknown): string {
  if (Array.isArray(value)) {
    return value.join(", ");
  }
  return typeof value === "string" ? value : JSON.stringify(value ?? "").replace(/^""$/, "");
}
