import type { Scenario } from "../../api/types";
import { t } from "../../session/language";
import { note, section } from "../../ui/blocks";
import { button } from "../../ui/controls";
import { el } from "../../ui/dom";
import { Task } from "../../ui/task";
import { INTENSITIES } from "../scenarios";
import type { TownContext } from "../view";

/** Moves between the default scenario and one for each JMA class, which is made when it is first chosen. */
export function intensityControl(context: TownContext): HTMLElement {
  const { scenario, scenarios, areaPath } = context;
  const task = new Task(context);
  const exists = (id: string) => scenarios.some((known) => known.id === id);

  function choice(id: string, label: string, intensity?: number): HTMLElement {
    const element = button(
      label,
      () => {
        task.run(t("Working out the risk map", "リスクを計算中"), async () => {
          if (!exists(id)) {
            const { storeys, ...others } = scenario.defaults;
            const request = {
              model: "probability",
              intensity,
              hazard: scenario.hazard,
              defaultStoreys: storeys,
              ...others,
            };
            await task.job<Scenario>("PUT", `${areaPath}/scenarios/${id}`, request);
          }
          context.go({ view: "risk", scenario: id });
        });
      },
      "plain",
      `choose-${id}`,
    );
    return Object.assign(element, {
      ariaPressed: String(id === scenario.id),
      disabled: !exists(id) && !context.can("planner"),
    });
  }

  return section(
    t("Seismic intensity (JMA)", "想定震度"),
    el(
      "div",
      { className: "segments" },
      choice("default", t("Default", "標準")),
      ...INTENSITIES.map((each) => choice(each.scenario, t(each.english, each.japanese), each.value)),
    ),
    note(
      t(
        "Each is a scenario of its own, with its own plans and what-ifs.",
        "震度ごとに別のシナリオになり、計画と仮の通行止めも別々に保存されます。",
      ),
    ),
    task.element,
  );
}
