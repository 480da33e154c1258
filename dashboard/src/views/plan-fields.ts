/** The inputs that shelter plans and district plans share. */
import type { Item, Shelter } from "../api/types";
import { t } from "../session/language";
import { field, numberInput, valueOf } from "../ui/controls";
import type { Child } from "../ui/dom";
import { number } from "../ui/format";
import type { TownContext } from "./view";

export interface PlanFields {
  elements: Child[];
  values: () => { riskPenalty?: number; defaultCapacity?: number };
}

/** Under the count model a unit of risk is one house. Under the other it is a street that is more likely blocked than not. */
const PROPOSED_PENALTY = { count: 10, probability: 60 };

const PROPOSED_CAPACITY = 300;

/** They start from the plan that is showing, if there is one. */
export function planFields(
  { scenario }: TownContext,
  shelters: Item<Shelter>[],
  shown?: { riskPenalty: number; defaultCapacity: number | null },
): PlanFields {
  const penalty = numberInput(shown?.riskPenalty ?? PROPOSED_PENALTY[scenario.model]);
  const unknown = shelters.filter(({ properties }) => properties.capacity === null).length;
  const capacity = numberInput(unknown > 0 ? (shown?.defaultCapacity ?? PROPOSED_CAPACITY) : null);
  return {
    elements: [
      field(
        t("Price of risk, in seconds", "リスクの重み（秒）"),
        penalty,
        t(
          "The extra walking that is worth one unit of risk. At 0, routes ignore debris.",
          "リスク1を避けるために許容する徒歩時間。0 ではがれきを考慮しません。",
        ),
      ),
      unknown > 0 &&
        field(
          t("Capacity to assume", "仮定する収容人数"),
          capacity,
          t(`${number(unknown)} shelters state none.`, `${number(unknown)}か所の避難所で収容人数が不明です。`),
        ),
    ],
    values: () => ({ riskPenalty: valueOf(penalty), defaultCapacity: valueOf(capacity) }),
  };
}
