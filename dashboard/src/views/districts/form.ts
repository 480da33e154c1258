import type { Item, Shelter } from "../../api/types";
import { t } from "../../session/language";
import { note, row, section } from "../../ui/blocks";
import { checkbox, field, form, numberInput, submitButton, valueOf } from "../../ui/controls";
import { type Child, el } from "../../ui/dom";
import { toData } from "../../ui/notices";
import { Task } from "../../ui/task";
import { KeptSettings } from "../kept-settings";
import { planFields, type PlanFields } from "../plan-fields";
import { needsPlanner, openPlan } from "../stored";
import type { TownContext } from "../view";
import type { DistrictPlan, Limits } from "./plan";

/** Enough for a cloud, and fewer in a large ward, whose samples are large. */
const MOST_SAMPLES = 400;
const SAMPLE_ENTRIES = 100_000;

/** The limits to plan under. */
export class DistrictForm {
  readonly element: HTMLElement;
  private readonly task: Task;
  private readonly shared: PlanFields;
  private readonly kept: KeptSettings<object>;
  private readonly distance = Object.assign(numberInput(null, 0, t("automatic", "自動")), { id: "max-distance" });
  private readonly ratio = Object.assign(numberInput(null, 0, t("automatic", "自動")), { id: "max-ratio" });
  private readonly share = el("input", {});

  constructor(
    private readonly context: TownContext,
    shelters: Item<Shelter>[],
    shown: DistrictPlan | undefined,
  ) {
    this.task = new Task(context);
    this.shared = planFields(context, shelters, shown?.survey.parameters);
    this.share.checked = shown?.survey.parameters.shareDistricts ?? true;
    this.kept = new KeptSettings(shown ? otherSettings(shown) : {});
    this.element = section(t("Limits", "条件"), ...this.body());
  }

  runWith(limits: Limits): void {
    this.distance.value = String(limits.maxDistance ?? "");
    this.ratio.value = String(limits.maxLoadRatio ?? "");
    this.run();
  }

  private body(): Child[] {
    const { districts, shelters } = this.context.area.counts;
    if (districts === 0 || shelters === 0) {
      return [
        note(
          t(
            "A district plan needs shelters, and districts with their populations.",
            "地区割当には、避難所と、人口を含む地区境界のデータが必要です。",
          ),
        ),
        toData(),
      ];
    }
    if (!this.context.can("planner")) {
      return [needsPlanner()];
    }
    return [
      form(
        () => {
          this.run();
        },
        row(
          field(t("Longest walk (m)", "距離の上限（m）"), this.distance),
          field(t("People ÷ capacity", "収容率の上限（倍）"), this.ratio),
        ),
        ...this.shared.elements,
        checkbox(
          t("Use every shelter of a district that has several", "同じ地区内の複数の避難所をすべて使う"),
          this.share,
        ),
        this.kept.element,
        submitButton("make-plan", t("Find the best plans", "割当を計算")),
        this.task.element,
      ),
    ];
  }

  private run(): void {
    const { districts, shelters } = this.context.area.counts;
    const samples = Math.min(MOST_SAMPLES, Math.floor(SAMPLE_ENTRIES / (districts + shelters)));
    const request = {
      maxDistance: valueOf(this.distance),
      maxLoadRatio: valueOf(this.ratio),
      shareDistricts: this.share.checked,
      samples,
      ...this.shared.values(),
      ...this.kept.values(),
    };
    this.task.run(t("Counting the plans", "割当を数え上げ中"), async () => {
      openPlan(
        this.context,
        (await this.task.job<DistrictPlan>("POST", `${this.context.scenarioPath}/district-plans`, request)).id,
      );
    });
  }
}

function otherSettings({ parameters: { pins, forbid }, survey }: DistrictPlan): object {
  const { capacityFactor } = survey.parameters;
  return {
    pins: Object.keys(pins).length > 0 ? pins : null,
    forbid: forbid.length > 0 ? forbid : null,
    capacityFactor: capacityFactor === 1 ? null : capacityFactor,
  };
}
