import type { Shelter } from "../../api/types";
import { t } from "../../session/language";
import { note, row } from "../../ui/blocks";
import { button, checkbox, field, form, numberInput, select, submitButton, valueOf } from "../../ui/controls";
import { type Child, el } from "../../ui/dom";
import { number } from "../../ui/format";
import { Task } from "../../ui/task";
import type { PageContext } from "../view";
import { hazardNames, kindNames, statusNames } from "./words";

const MAX_TEXT = 500;

/** The form that corrects or removes a shelter. `close` hears whether anything has changed. */
export function shelterEditor(
  context: PageContext,
  areaPath: string,
  shelter: Shelter,
  close: (changed: boolean) => void,
): HTMLFormElement {
  const path = `${areaPath}/shelters/${encodeURIComponent(shelter.id)}`;
  const task = new Task(context);
  const { fields, changes } = inputsFor(shelter);
  const save = async () => {
    const body = changes();
    const changed = Object.keys(body).length > 0;
    if (changed) {
      await context.api.send("PATCH", path, body);
    }
    close(changed);
  };
  const remove = () => {
    if (confirm(removalQuestion(shelter))) {
      task.run(t("Removing", "削除中"), async () => {
        await context.api.delete(path);
        close(true);
      });
    }
  };
  const editor = form(
    () => {
      task.run(t("Saving", "保存中"), save);
    },
    ...fields,
    note(
      t(
        "Changes reach phones at once, but no stored plan: plan again afterwards. Loading a new list of shelters undoes all but the status and the capacity.",
        "変更は住民へ即時反映されますが、保存済みの計画には反映されないため再計算してください。避難所の一覧を取り込み直すと、状態と収容人数以外の変更は失われます。",
      ),
    ),
    row(
      submitButton("save-shelter", t("Save", "保存")),
      button(t("Remove", "削除"), remove, "plain", "remove-shelter"),
      button(
        t("Cancel", "キャンセル"),
        () => {
          close(false);
        },
        "quiet",
      ),
    ),
    task.element,
  );
  return Object.assign(editor, { id: "shelter-editor", ariaLabel: t("Edit the shelter", "避難所の編集") });
}

function removalQuestion({ name, occupancy }: Shelter): string {
  const inside =
    occupancy > 0 ? t(` ${number(occupancy)} persons are inside.`, `現在${number(occupancy)}人が避難しています。`) : "";
  return t(
    `Remove '${name}'?${inside} Anyone there or on the way will be sent elsewhere. This cannot be undone.`,
    `「${name}」を削除します。${inside}避難中の方と向かっている方は別の避難所へ案内されます。元に戻せません。よろしいですか？`,
  );
}

/** Only what the user has changed is sent, so that an assumed value does not become a stated one, nor a newer report get undone. */
function inputsFor(shelter: Shelter): { fields: Child[]; changes: () => object } {
  const text = (id: string, value: string | null) => el("input", { id, value: value ?? "", maxLength: MAX_TEXT });
  const degrees = (id: string, value: number, most: number) =>
    Object.assign(numberInput(value, -most), { id, max: String(most), required: true });
  const name = Object.assign(text("shelter-name", shelter.name), { required: true });
  const address = text("shelter-address", shelter.address);
  const phone = Object.assign(text("shelter-phone", shelter.phone), { type: "tel" });
  const unstated: [string, string][] = shelter.assumed.includes("kind") ? [["", t("Not stated", "未指定")]] : [];
  const kind = select("shelter-kind", [...unstated, ...Object.entries(kindNames())], unstated[0] ? "" : shelter.kind);
  const status = select("shelter-status", Object.entries(statusNames()), shelter.status);
  const estimate = shelter.assumed.includes("capacity") ? shelter.capacity : null;
  const stated = estimate === null ? shelter.capacity : null;
  const blank =
    estimate === null ? t("unknown", "不明") : t(`estimated at ${number(estimate)}`, `推定 ${number(estimate)}`);
  const capacity = Object.assign(numberInput(stated, 0, blank), {
    id: "shelter-capacity",
    step: "1",
    required: stated !== null,
  });
  const [lon, lat] = [degrees("shelter-lon", shelter.lon, 180), degrees("shelter-lat", shelter.lat, 90)];
  const welfare = el("input", { id: "shelter-welfare", checked: shelter.welfare });
  const hazards = hazardChoice(shelter);

  const values = () => ({
    name: name.value.trim(),
    address: address.value.trim(),
    phone: phone.value.trim(),
    kind: kind.value,
    status: status.value,
    capacity: valueOf(capacity),
    welfare: welfare.checked,
    hazards: hazards.chosen(),
  });
  const before = new Map(Object.entries(values()).map(([key, value]) => [key, JSON.stringify(value)]));
  const changes = () => ({
    ...Object.fromEntries(Object.entries(values()).filter(([key, value]) => JSON.stringify(value) !== before.get(key))),
    ...(valueOf(lon) === shelter.lon && valueOf(lat) === shelter.lat ? {} : { lon: valueOf(lon), lat: valueOf(lat) }),
  });
  const fields = [
    field(t("Name", "名称"), name),
    row(field(t("Kind", "種別"), kind), field(t("Status", "状態"), status)),
    checkbox(t("Welfare shelter: only for people who need care", "福祉避難所（要配慮者のみ案内）"), welfare),
    hazards.element,
    field(t("Address", "住所"), address),
    row(field(t("Telephone", "電話番号"), phone), field(t("Capacity", "収容人数"), capacity)),
    row(field(t("Longitude", "経度"), lon), field(t("Latitude", "緯度"), lat)),
  ];
  return { fields, changes };
}

/** Where fitness is only assumed, nothing is ticked, so that each tick is the user's own statement. */
function hazardChoice(shelter: Shelter): { element: HTMLElement; chosen: () => string[] } {
  const assumed = shelter.assumed.includes("hazards");
  const boxes = Object.entries(hazardNames()).map(([hazard, label]) => ({
    label,
    input: el("input", { id: `fit-${hazard}`, value: hazard, checked: !assumed && shelter.hazards.includes(hazard) }),
  }));
  const title = assumed
    ? t(
        "Fit for (not stated: with no tick, it counts as fit for all)",
        "対応する災害（未指定。選択しない場合はすべてに対応とみなします）",
      )
    : t("Fit for", "対応する災害");
  return {
    element: el(
      "fieldset",
      { className: "checks" },
      el("legend", {}, title),
      ...boxes.map(({ label, input }) => checkbox(label, input)),
    ),
    chosen: () => boxes.filter(({ input }) => input.checked).map(({ input }) => input.value),
  };
}
