import type { Shelter } from "../../api/types";
import { onPick } from "../../map/picking";
import { shelterAt } from "../../map/shelters";
import type { TownMap } from "../../map/town-map";
import { t } from "../../session/language";
import { fill, marked, row } from "../../ui/blocks";
import { button } from "../../ui/controls";
import { el, fact } from "../../ui/dom";
import type { TownContext } from "../view";
import { shelterEditor } from "./editor";
import { capacityOf, hazardNames, kindOf, shelterTags } from "./words";

/** Puts a card over the map about the shelter last picked, in which a planner can edit it. */
export function addShelterCard(context: TownContext, town: TownMap): void {
  const card = el("section", {
    id: "shelter-card",
    className: "card stack",
    ariaLabel: t("Shelter details", "避難所の詳細"),
    tabIndex: 0,
    hidden: true,
  });

  function edit(shelter: Shelter): void {
    const editor = shelterEditor(context, context.areaPath, shelter, (changed) => {
      if (changed) {
        context.reopen();
      } else {
        show(shelter);
      }
    });
    fill(card, editor);
    editor.querySelector("input")?.focus();
  }

  function show(shelter: Shelter | undefined): void {
    card.hidden = !shelter;
    if (!shelter) {
      return;
    }
    const startEditing = () => {
      edit(shelter);
    };
    fill(
      card,
      heading(shelter, () => {
        show(undefined);
      }),
      facts(shelter),
      context.can("planner") && row(button(t("Edit", "編集"), startEditing, "plain", "edit-shelter")),
    );
  }

  onPick(town.map, (position) => {
    // A stray click must not throw away what has been typed.
    if (!card.querySelector("form")) {
      const id = shelterAt(town.map, position);
      show(town.shelters.find(({ properties }) => properties.id === id)?.properties);
    }
  });
  context.stage.append(card);
}

function heading(shelter: Shelter, close: () => void): HTMLElement {
  return row(
    el("h2", {}, shelter.name, ...shelterTags(shelter)),
    Object.assign(button("×", close, "quiet"), { ariaLabel: t("Close the details", "詳細を閉じる") }),
  );
}

function facts(shelter: Shelter): HTMLElement {
  const names = hazardNames();
  const fit =
    shelter.hazards.length === Object.keys(names).length
      ? t("every hazard", "すべて")
      : shelter.hazards.map((hazard) => names[hazard] ?? hazard).join(t(", ", "、"));
  return el(
    "dl",
    { className: "facts" },
    fact(t("Kind", "種別"), kindOf(shelter)),
    fact(t("Capacity", "収容人数"), capacityOf(shelter)),
    fact(t("Fit for", "対応する災害"), marked(fit || t("none", "なし"), shelter.assumed.includes("hazards"))),
    shelter.address !== null && fact(t("Address", "住所"), shelter.address),
    shelter.phone !== null && fact(t("Telephone", "電話番号"), shelter.phone),
  );
}
