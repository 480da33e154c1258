import { t } from "../../session/language";
import { fill, folded, note, row } from "../../ui/blocks";
import { button, checkbox, field, select } from "../../ui/controls";
import { el } from "../../ui/dom";
import { number } from "../../ui/format";
import { Task } from "../../ui/task";
import type { PageContext } from "../view";
import { fieldName, type Layer, layers } from "./layers";
import { type ImportResult, report } from "./report";

/** One file on its way in: a dry run, the settings that mend a misreading, and then the import. */
export class Importer {
  readonly element = el("div", { className: "import stack" });
  private readonly progress = el("div", {});
  private readonly headers = new Set<string>();
  private readonly outcome = el("div", { className: "stack" });
  private readonly mapping = el("div", { className: "mapping" });
  private readonly suggestions = el("datalist", { id: `headers-${String(performance.now())}` });
  private readonly adding = el("input", {});
  private readonly actions = row();
  private readonly settings = new Map<string, string>();
  private layer: Layer;

  constructor(
    private readonly context: PageContext,
    private readonly areaPath: string,
    private readonly file: File,
    private readonly imported: () => void,
  ) {
    this.layer = layers().find(({ hint }) => hint.test(file.name)) ?? layers()[2] ?? layers()[0];
    const choice = select(
      "",
      layers().map(({ id, title }) => [id, title]),
      this.layer.id,
      (id) => {
        this.layer = layers().find((layer) => layer.id === id) ?? this.layer;
        this.settings.clear();
        this.adding.checked = false;
        this.showSettings();
        this.check();
      },
    );
    choice.removeAttribute("id");
    this.adding.addEventListener("change", () => {
      this.check();
    });
    const discard = button(
      t("Discard", "取り消す"),
      () => {
        this.element.remove();
      },
      "quiet",
    );
    const settings = Object.assign(
      folded(
        t("Columns and settings", "列の対応と設定"),
        note(
          t(
            "Type the header of the right column, and the file is checked again.",
            "正しい列の見出しを入力すると、もう一度確認します。",
          ),
        ),
        this.mapping,
      ),
      { open: this.layer.id !== "osm" },
    );
    fill(
      this.element,
      row(el("h3", {}, file.name), discard),
      field(t("This file holds", "ファイルの内容"), choice),
      settings,
      this.suggestions,
      this.progress,
      this.outcome,
      this.actions,
    );
    this.showSettings();
    this.check();
  }

  /** Each run has a task of its own, so that one which is overtaken shows nothing. */
  private newTask(): Task {
    const task = new Task(this.context);
    fill(this.progress, task.element);
    return task;
  }

  private check(): void {
    const task = this.newTask();
    const add =
      this.layer.adds && checkbox(t("Keep what is there, and add to it", "既存のデータを残して追加する"), this.adding);
    fill(this.outcome);
    fill(this.actions, add);
    task.run(t("Checking the file. Nothing is stored yet", "ファイルを確認中（まだ保存されません）"), async () => {
      const result = await this.send(task, true).catch((error: unknown) => {
        this.suggest(quotedIn(String(error)));
        throw error;
      });
      if (this.progress.contains(task.element)) {
        this.showColumns(result.columns);
        this.suggest([...Object.values(result.columns), ...quotedIn(result.warnings.join())]);
        fill(this.outcome, ...report(result));
        const label = this.adding.checked
          ? t("Add these", "追加で取り込む")
          : t("Import, replacing this layer", "取り込む（既存のデータを置き換え）");
        this.actions.prepend(
          button(
            label,
            () => {
              this.store();
            },
            "primary",
          ),
        );
      }
    });
  }

  /** The card is locked meanwhile, but for the progress bar, whose Cancel is the one way to stop the import. */
  private store(): void {
    const task = this.newTask();
    const lock = (locked: boolean) => {
      for (const part of this.element.children) {
        part.toggleAttribute("inert", locked && part !== this.progress);
      }
    };
    task.run(t("Importing", "取り込み中"), async () => {
      lock(true);
      const count = number(
        (
          await this.send(task, false).finally(() => {
            lock(false);
          })
        ).imported,
      );
      fill(
        this.element,
        el(
          "p",
          { className: "imported", role: "status" },
          t(`${this.file.name}: imported ${count}.`, `${this.file.name}: ${count}件を取り込みました。`),
        ),
      );
      this.imported();
    });
  }

  private suggest(headers: string[]): void {
    headers.forEach((header) => this.headers.add(header));
    fill(this.suggestions, ...[...this.headers].map((value) => el("option", { value })));
  }

  /** Shows the columns that were found, but never over what the user has chosen or is typing. */
  private showColumns(columns: Record<string, string>): void {
    for (const input of this.mapping.querySelectorAll("input")) {
      if (!this.settings.has(input.name) && input !== document.activeElement) {
        input.value = columns[input.name.replace("column.", "")] ?? "";
      }
    }
  }

  private showSettings(): void {
    const input = (name: string, label: string) => {
      const element = el("input", { name, placeholder: t("automatic", "自動") });
      if (name.startsWith("column.")) {
        element.setAttribute("list", this.suggestions.id);
      }
      element.addEventListener("change", () => {
        // An emptied column is left unread, and an emptied setting goes back to being told from the file.
        if (element.value === "" && !name.startsWith("column.")) {
          this.settings.delete(name);
        } else {
          this.settings.set(name, element.value);
        }
        this.check();
      });
      return field(label, element);
    };
    fill(
      this.mapping,
      ...this.layer.fields.map((name) => input(`column.${name}`, fieldName(name))),
      input("crs", t("Coordinates (EPSG:…)", "座標系（EPSG:…）")),
      input("encoding", t("Encoding", "文字コード")),
      input("sheet", t("Sheet", "シート")),
      input("layer", t("Layer in the file", "ファイル内のレイヤ")),
    );
  }

  private address(dryRun: boolean): string {
    return `${this.areaPath}/${this.layer.id}?${new URLSearchParams([...this.settings, ["dryRun", String(dryRun)]]).toString()}`;
  }

  private async send(task: Task, dryRun: boolean): Promise<ImportResult> {
    return task.job<ImportResult>(this.adding.checked ? "POST" : "PUT", this.address(dryRun), this.file);
  }
}

/** A refusal or a warning quotes the file's headers, which makes them worth suggesting. */
function quotedIn(text: string): string[] {
  return [...text.matchAll(/'([^']+)'/g)]
    .map(([, header = ""]) => header)
    .filter((header) => !header.startsWith("column."));
}
