import type { Shelter } from "../../api/types";
import { t } from "../../session/language";
import { fill, note, section, table } from "../../ui/blocks";
import { button, field } from "../../ui/controls";
import { type Child, el } from "../../ui/dom";
import { number } from "../../ui/format";
import { shelterEditor } from "../shelter-details/editor";
import { capacityOf, kindNames, kindOf, shelterTags } from "../shelter-details/words";
import type { PageContext } from "../view";

const LISTED = 20;

/** The area's shelters, which can be searched, and which a planner can edit one by one. */
export class ShelterList {
  readonly element: HTMLElement;
  private readonly search = el("input", { id: "shelter-search", type: "search" });
  private readonly editing = el("div", {});
  private readonly rows = el("div", { id: "shelter-list", className: "stack" });
  private shelters: Shelter[] = [];
  private most = LISTED;

  constructor(
    private readonly context: PageContext,
    private readonly areaPath: string,
    private readonly changed: () => void,
  ) {
    this.search.addEventListener("input", () => {
      this.most = LISTED;
      this.draw();
    });
    this.element = section(
      t("Shelters", "避難所"),
      field(t("Search by name, address or kind", "名称・住所・種別で検索"), this.search),
      this.editing,
      this.rows,
    );
  }

  show(shelters: Shelter[]): void {
    this.shelters = shelters;
    this.element.hidden = shelters.length === 0;
    fill(this.editing);
    this.draw();
  }

  private draw(): void {
    const wanted = folded(this.search.value.trim());
    const found = this.shelters.filter(({ name, address, kind, welfare }) =>
      folded([name, address, kindNames()[kind], welfare ? t("welfare", "福祉避難所") : ""].join("\n")).includes(wanted),
    );
    const headers = [
      t("Name", "名称"),
      t("Kind", "種別"),
      t("Capacity", "収容人数"),
      t("Address and telephone", "住所・電話番号"),
    ];
    const rest = found.length - this.most;
    fill(
      this.rows,
      found.length === 0
        ? note(t("No shelter matches.", "該当する避難所はありません。"))
        : table(
            headers,
            found.slice(0, this.most).map((shelter) => this.cells(shelter)),
          ),
      rest > 0 &&
        button(t(`Show more (${number(rest)} left)`, `さらに表示（残り${number(rest)}件）`), () => {
          this.most *= 10;
          this.draw();
        }),
    );
  }

  private cells(shelter: Shelter): Child[] {
    const name = this.context.can("planner")
      ? Object.assign(
          button(
            shelter.name,
            () => {
              this.edit(shelter);
            },
            "quiet",
          ),
          { title: t("Edit", "編集") },
        )
      : shelter.name;
    return [
      el("span", {}, name, ...shelterTags(shelter)),
      kindOf(shelter),
      capacityOf(shelter),
      [shelter.address, shelter.phone].filter(Boolean).join(" · "),
    ];
  }

  private edit(shelter: Shelter): void {
    const editor = shelterEditor(this.context, this.areaPath, shelter, (changed) => {
      fill(this.editing);
      this.search.focus();
      if (changed) {
        this.changed();
      }
    });
    fill(
      this.editing,
      el("div", { className: "editor stack" }, el("h3", {}, t("Edit the shelter", "避難所の編集")), editor),
    );
    editor.querySelector("input")?.focus();
    editor.scrollIntoView({ block: "nearest" });
  }
}

/** Lower case, with full-width letters and digits made plain. */
function folded(text: string): string {
  return text.normalize("NFKC").toLowerCase();
}
