import { KeyRefused } from "../../api/client";
import type { Item, Shelter } from "../../api/types";
import { t } from "../../session/language";
import { fill, note, row, section, table } from "../../ui/blocks";
import { button, field, form, numberInput, select, submitButton, valueOf } from "../../ui/controls";
import { el } from "../../ui/dom";
import { number } from "../../ui/format";
import { Task } from "../../ui/task";
import { capacityOf, statusNames, shelterTags } from "../shelter-details/words";
import { publicationOf } from "../publishing";
import type { TownContext } from "../view";

const REFRESH_MILLISECONDS = 5000;

interface Room {
  id: string;
  held: number;
}

/** Who is in each shelter and who is on the way, kept current. Staff can report a count or a status. */
export function occupancy(context: TownContext, atFirst: Item<Shelter>[]): HTMLElement {
  const { api, areaPath } = context;
  const list = el("div", { id: "occupancy", className: "stack" });
  const age = note("");

  function show(shelters: Item<Shelter>[], rooms: Item<Room>[]): void {
    const held = new Map(rooms.map(({ properties }) => [properties.id, properties.held]));
    const rows = shelters.map(({ properties: shelter }) => [
      el("span", {}, shelter.name, ...shelterTags(shelter)),
      number(shelter.occupancy),
      number(held.get(shelter.id) ?? 0),
      capacityOf(shelter),
    ]);
    fill(list, table([t("Shelter", "避難所"), t("Inside", "避難者"), t("Held", "予約"), t("Capacity", "定員")], rows));
    const time = new Date().toLocaleTimeString(t("en-GB", "ja"));
    Object.assign(age, { className: "note", textContent: t(`As of ${time}`, `${time} 現在`) });
  }

  async function refresh(): Promise<void> {
    try {
      const [shelters, published] = await Promise.all([
        api.features<Item<Shelter>>(`${areaPath}/shelters`),
        publicationOf(context),
      ]);
      show(shelters, published ? await api.features<Item<Room>>(`/public${areaPath}/shelters`) : []);
    } catch (error) {
      if (error instanceof KeyRefused) {
        context.fail(error);
      }
      Object.assign(age, {
        className: "failure",
        textContent: t(
          "These figures are not being updated. Trying again…",
          "最新の情報を取得できません。再試行しています…",
        ),
      });
    }
  }

  show(atFirst, []);
  void refresh();
  const timer = setInterval(() => void refresh(), REFRESH_MILLISECONDS);
  context.signal.addEventListener("abort", () => {
    clearInterval(timer);
  });
  return section(
    t("Live occupancy", "現在の避難状況"),
    age,
    list,
    context.can("reporter") && reportForm(context, atFirst, refresh),
  );
}

function reportForm(context: TownContext, shelters: Item<Shelter>[], refresh: () => Promise<void>): HTMLElement {
  const holder = el("div", { className: "stack" });
  const task = new Task(context);
  const which = select(
    "report-shelter",
    shelters.map(({ properties }) => [properties.id, properties.name]),
    shelters[0]?.properties.id ?? "",
  );
  const status = select("report-status", [["", t("No change", "変更なし")], ...Object.entries(statusNames())], "");
  const inside = Object.assign(numberInput(null), { id: "report-count", step: "1" });
  const send = async () => {
    const path = `${context.areaPath}/shelters/${encodeURIComponent(which.value)}`;
    await context.api.send("PATCH", path, { status: status.value || undefined, occupancy: valueOf(inside) });
    // A new status changes the shelter's sign on the map too.
    if (status.value !== "") {
      context.reopen();
    }
    await refresh();
  };
  const open = () => {
    const fields = [
      field(t("Shelter", "避難所"), which),
      row(field(t("Status", "状態"), status), field(t("Persons inside", "避難者数"), inside)),
    ];
    fill(
      holder,
      form(
        () => {
          task.run(t("Reporting", "送信中"), send);
        },
        ...fields,
        submitButton("report", t("Report", "報告")),
        task.element,
      ),
    );
    which.focus();
  };
  fill(holder, button(t("Report a count or a status", "人数・状態を報告"), open, "plain", "start-report"));
  return holder;
}
