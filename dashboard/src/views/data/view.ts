import type { Area, Item, Remarked, Shelter } from "../../api/types";
import { t } from "../../session/language";
import { figures, fill, folded, note, row, section } from "../../ui/blocks";
import { button, checkbox, field, form, submitButton } from "../../ui/controls";
import { el } from "../../ui/dom";
import { number } from "../../ui/format";
import { remarks, warningList } from "../../ui/remarks";
import { Task } from "../../ui/task";
import { type PageContext, pathOf } from "../view";
import { Importer } from "./importer";
import { ShelterList } from "./shelter-list";

/** Making areas, and loading their files. */
export async function showData(context: PageContext): Promise<void> {
  const { area } = context;
  const page = el("div", { className: "page stack" }, el("h1", {}, t("Data", "データ")));
  if (area) {
    const counts = el("div", { id: "counts", className: "stack" });
    const repick = el("input", { id: "repick" });
    const repickRow = checkbox(
      t(
        "Pick the shelters from the map again, which undoes edits to them",
        "避難所を地図から推定し直す（編集内容は失われます）",
      ),
      repick,
    );
    const refresh = () => void load().catch(context.fail);
    const list = new ShelterList(context, pathOf(area), refresh);
    const load = async () => {
      const shelters = await showCounts(context, area, counts);
      list.show(shelters);
      const picked = shelters.length > 0 && shelters.every(({ assumed }) => assumed.includes("shelter"));
      repickRow.hidden = !picked;
      repick.checked = !picked;
    };
    await load();
    page.append(
      section(area.name, counts),
      ...(context.can("planner")
        ? [dropZone(context, area, refresh), estimates(context, area, repickRow, repick, refresh)]
        : []),
      list.element,
    );
  }
  page.append(
    context.can("planner")
      ? areaForms(context)
      : note(t("Loading data needs the role planner.", "データの取り込みには planner 権限が必要です。")),
  );
  context.signal.throwIfAborted();
  context.stage.append(page);
}

/** Also gives the shelters, which it has to read. */
async function showCounts({ api }: PageContext, area: Area, holder: HTMLElement): Promise<Shelter[]> {
  const path = pathOf(area);
  const [{ counts }, shelters, damage] = await Promise.all([
    api.get<Area>(path),
    api.features<Item<Shelter>>(`${path}/shelters`),
    api.features(`${path}/damage`),
  ]);
  const having = (field: string) => shelters.filter(({ properties }) => properties.assumed.includes(field)).length;
  const [picked, guessed] = [having("shelter"), having("capacity")];
  fill(
    holder,
    figures(
      [t("Street links", "道路区間"), number(counts.links)],
      [t("Buildings", "建物"), number(counts.buildings)],
      [t("Shelters", "避難所"), number(counts.shelters)],
      [t("Welfare shelters", "うち福祉避難所"), number(shelters.filter(({ properties }) => properties.welfare).length)],
      [t("Districts", "地区"), number(counts.districts)],
      [t("People", "人口"), number(counts.persons)],
      [t("Damage sites", "被災箇所"), number(damage.length)],
    ),
    warningList([
      ...(picked > 0
        ? [
            t(
              `${number(picked)} shelters are estimated, and nobody has designated them.`,
              `${number(picked)}か所の避難所は推定であり、指定されたものではありません。`,
            ),
          ]
        : []),
      ...(guessed > 0
        ? [t(`${number(guessed)} capacities are estimated.`, `${number(guessed)}か所の収容人数は推定値です。`)]
        : []),
    ]),
  );
  return shelters.map(({ properties }) => properties);
}

function dropZone(context: PageContext, area: Area, imported: () => void): HTMLElement {
  const files = el("div", { className: "stack" });
  const take = (chosen: FileList | null | undefined) => {
    files.prepend(...[...(chosen ?? [])].map((file) => new Importer(context, pathOf(area), file, imported).element));
  };
  const input = el("input", { id: "files", type: "file", multiple: true, className: "unseen" });
  input.addEventListener("change", () => {
    take(input.files);
    input.value = "";
  });
  const zone = el(
    "label",
    { className: "drop" },
    input,
    el("strong", {}, t("Drop files here, or click to choose", "ここにファイルをドロップ、またはクリックして選択")),
    el(
      "small",
      {},
      t(
        "OpenStreetMap, CSV, Excel, GeoJSON, zipped shapefiles, GeoPackage, FlatGeobuf or CityGML",
        "OpenStreetMap、CSV、Excel、GeoJSON、シェープファイル（zip）、GeoPackage、FlatGeobuf、CityGML",
      ),
    ),
  );
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
  });
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    take(event.dataTransfer?.files);
  });
  return section(t("Load files", "ファイルの取り込み"), zone, files);
}

function estimates(
  context: PageContext,
  area: Area,
  repickRow: HTMLElement,
  repick: HTMLInputElement,
  estimated: () => void,
): HTMLElement {
  const task = new Task(context);
  const result = el("div", { id: "estimates" });
  const run = async () => {
    fill(
      result,
      remarks(
        await task.job<Remarked>("POST", `${pathOf(area)}/estimates`, {
          shelters: repick.checked,
          capacities: true,
          people: true,
        }),
      ),
    );
    estimated();
  };
  return section(
    t("Estimate what is missing", "不足しているデータの推定"),
    note(
      t(
        "Shelters, capacities and people can be estimated from the map. Imported data is never overwritten, and estimates are marked wherever they are used.",
        "避難所・収容人数・住民を地図から推定します。取り込んだデータは上書きされず、推定値には常にその旨が表示されます。",
      ),
    ),
    repickRow,
    row(
      button(
        t("Estimate", "推定する"),
        () => {
          task.run(t("Estimating", "推定中"), run);
        },
        "plain",
        "estimate",
      ),
    ),
    task.element,
    result,
  );
}

function areaForms(context: PageContext): HTMLElement {
  const { api, area } = context;
  const task = new Task(context);
  const name = el("input", { id: "new-name", required: true, maxLength: 200 });
  const id = el("input", { id: "new-id", required: true, pattern: "[a-z0-9][a-z0-9\\-]*", maxLength: 64 });
  const create = async () => {
    // The same call would rename an area that is there.
    if (context.areas.some((known) => known.id === id.value)) {
      throw new Error(t("There is an area with that id already.", "その ID の地域はすでにあります。"));
    }
    await api.send("PUT", `/areas/${id.value}`, { name: name.value });
    context.go({ view: "data", area: id.value, scenario: null, at: null });
  };
  const remove = (doomed: Area) => {
    if (
      confirm(
        t(
          `Delete '${doomed.name}' with all its data and plans? This cannot be undone.`,
          `「${doomed.name}」のデータと計画をすべて削除します。元に戻せません。よろしいですか？`,
        ),
      )
    ) {
      task.run(t("Deleting", "削除中"), async () => {
        await api.delete(pathOf(doomed));
        context.go({ view: "data", area: null, scenario: null, at: null });
      });
    }
  };
  return section(
    t("Make an area", "地域の作成"),
    form(
      () => {
        task.run(t("Making the area", "作成中"), create);
      },
      row(
        field(t("Name", "名称"), name),
        field(
          "ID",
          id,
          t(
            "Lower-case letters, digits and hyphens. It appears in links.",
            "半角の英小文字・数字・ハイフン。リンクに使われます。",
          ),
        ),
      ),
      row(submitButton("make-area", t("Make the area", "作成"))),
    ),
    task.element,
    area !== undefined &&
      folded(
        t("Delete this area", "この地域を削除"),
        row(
          button(t(`Delete '${area.name}'`, `「${area.name}」を削除`), () => {
            remove(area);
          }),
        ),
      ),
  );
}
