import type { Closure, Item, LonLat } from "../../api/types";
import { signPositions } from "../../map/closures";
import type { TownMap } from "../../map/town-map";
import { t } from "../../session/language";
import { note, section, tag } from "../../ui/blocks";
import { button } from "../../ui/controls";
import { el } from "../../ui/dom";
import { metres } from "../../ui/format";
import { Task } from "../../ui/task";
import type { TownContext } from "../view";
import type { ClosureTool } from "./closure-tool";
import { effectName } from "./street-card";

/** The closures in force, each of which can be found on the map or lifted. */
export function closureList(context: TownContext, town: TownMap, tool: ClosureTool): HTMLElement {
  const task = new Task(context);

  function lift({ id, scenario }: Closure): void {
    const question = t(
      "Phones will be sent along this road again. Lift the closure?",
      "この道路が再び避難経路として案内されます。通行止めを解除しますか？",
    );
    if (scenario !== null || confirm(question)) {
      task.run(t("Lifting", "解除中"), async () => {
        await context.api.delete(`${scenario === null ? context.areaPath : context.scenarioPath}/closures/${id}`);
        context.reopen();
      });
    }
  }

  function entry({ properties: closure, geometry }: Item<Closure>): HTMLElement {
    const find = button(
      closure.reason ?? effectName(closure.effect),
      () => town.map.easeTo({ center: signPositions(geometry)[0] as LonLat, zoom: 17 }),
      "quiet",
    );
    const facts = el(
      "small",
      {},
      `${effectName(closure.effect)} · ${metres(closure.length)} `,
      closure.scenario !== null && tag(t("what-if", "仮")),
    );
    const action =
      context.can("reporter") &&
      button(t("Lift", "解除"), () => {
        lift(closure);
      });
    return el("li", { className: closure.scenario === null ? "real" : "what-if" }, el("div", {}, find, facts), action);
  }

  return section(
    t("Closures", "通行止め"),
    tool.element,
    town.closures.length === 0
      ? note(t("None is reported.", "報告はありません。"))
      : el("ul", { id: "closures", className: "entries" }, ...town.closures.map(entry)),
    task.element,
  );
}
