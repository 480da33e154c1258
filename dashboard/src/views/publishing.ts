/** Making a plan the one that phones follow. */
import { t } from "../session/language";
import { fill, note, row, section, tag } from "../ui/blocks";
import { button, checkbox, form, submitButton } from "../ui/controls";
import { el } from "../ui/dom";
import { moment } from "../ui/format";
import { warningList } from "../ui/remarks";
import { Task } from "../ui/task";
import type { TownContext } from "./view";

interface Choice {
  assignment?: string | null;
  districtPlan?: string | null;
  index?: number | null;
}

export interface Publication extends Choice {
  drill: boolean;
  publishedAt: string;
  warnings?: string[];
}

/** A plan that could be published, and its weaknesses. */
export interface Candidate {
  choice: () => Choice;
  usesEstimates: boolean;
  riskPenalty: number;
  whatIfs: string[];
}

export async function publicationOf({ api, areaPath }: TownContext): Promise<Publication | undefined> {
  return (await api.items<Publication>(`${areaPath}/publications`))[0];
}

/** What phones follow now, and the way to publish the plan that is showing. `refresh` is for when that plan changes. */
export function publishing(
  context: TownContext,
  published: Publication | undefined,
  candidate: Candidate | undefined,
): { element: HTMLElement; refresh: () => void } {
  const task = new Task(context);
  const state = el("div", { id: "published", className: "stack" });
  let now = published;

  function show(publication: Publication | undefined): void {
    now = publication;
    const none = note(
      t(
        "Nothing is published, so phones get no instruction.",
        "公開中の計画はありません。住民の端末には案内が表示されません。",
      ),
    );
    const withdraw =
      context.can("planner") &&
      withdrawButton(context, task, () => {
        show(undefined);
      });
    fill(state, ...(now ? describe(context, now, isSame(now, candidate?.choice()), withdraw) : [none]));
  }

  show(published);
  const publish =
    context.can("planner") &&
    candidate !== undefined &&
    publishForm(context, task, candidate, published?.drill ?? false, show);
  return {
    element: section(t("Publish to phones", "住民への公開"), state, publish, task.element),
    refresh: () => {
      show(now);
    },
  };
}

function isSame(published: Choice, shown: Choice | undefined): boolean {
  return (["assignment", "districtPlan", "index"] as const).every(
    (field) => (published[field] ?? null) === (shown?.[field] ?? null),
  );
}

function withdrawButton({ api, areaPath }: TownContext, task: Task, withdrawn: () => void): HTMLElement {
  const question = t(
    "Phones will get no instruction until a plan is published again. Withdraw it?",
    "再度公開するまで、住民の端末に案内が表示されなくなります。公開を停止しますか？",
  );
  const withdraw = async () => {
    await api.delete(`${areaPath}/published`);
    withdrawn();
  };
  return button(
    t("Withdraw", "公開を停止"),
    () => {
      if (confirm(question)) {
        task.run(t("Withdrawing", "停止処理中"), withdraw);
      }
    },
    "quiet",
  );
}

function describe(
  { area }: TownContext,
  now: Publication,
  isShown: boolean,
  withdraw: HTMLElement | false,
): (HTMLElement | false)[] {
  const kind = now.districtPlan ? t("A district plan", "地区割当") : t("A shelter plan", "避難所割当");
  const page = el(
    "a",
    { href: `/evacuee.html?area=${encodeURIComponent(area.id)}` },
    t("Open the evacuee page", "住民向けページを開く"),
  );
  return [
    el(
      "p",
      {},
      tag(now.drill ? t("Drill", "訓練中") : t("Live", "公開中"), now.drill ? "caution" : "good"),
      ` ${kind} · ${moment(now.publishedAt)}`,
    ),
    isShown
      ? note(t("It is the plan shown here.", "表示中の計画が公開されています。"))
      : warningList([
          t(
            "Phones follow another plan than the one shown here.",
            "公開されているのは、表示中のものとは別の計画です。",
          ),
        ]),
    isShown && warningList(now.warnings ?? []),
    row(page, withdraw),
  ];
}

function weaknessesOf({ usesEstimates, riskPenalty }: Candidate): [string, string][] {
  const weaknesses: [string, string][] = [];
  if (usesEstimates) {
    weaknesses.push([
      "estimates",
      t(
        "I know that it rests on estimated shelters, capacities or people",
        "避難所・収容人数・住民に推定値を含むことを承知しています",
      ),
    ]);
  }
  if (riskPenalty === 0) {
    weaknesses.push([
      "ignores-risk",
      t("I know that its routes ignore debris", "経路ががれきのリスクを考慮していないことを承知しています"),
    ]);
  }
  return weaknesses;
}

function publishForm(
  { api, areaPath }: TownContext,
  task: Task,
  candidate: Candidate,
  inDrill: boolean,
  show: (now: Publication) => void,
): HTMLElement {
  const drill = el("input", { id: "drill", checked: inDrill });
  const weaknesses = weaknessesOf(candidate);
  return form(
    () => {
      task.run(t("Publishing", "公開処理中"), async () => {
        const confirmed = weaknesses.map(([word]) => word);
        show(
          await api.send<Publication>("PUT", `${areaPath}/published`, {
            ...candidate.choice(),
            drill: drill.checked,
            confirm: confirmed,
          }),
        );
      });
    },
    ...weaknesses.map(([word, label]) => checkbox(label, el("input", { id: word, required: true }))),
    candidate.whatIfs.length > 0 &&
      checkbox(
        t(
          "I know that phones will treat this plan's what-if closures as real",
          "この計画に含まれる仮の通行止めが、住民への案内にも反映されることを承知しています",
        ),
        el("input", { required: true }),
      ),
    checkbox(t("This is a drill", "訓練として公開する"), drill),
    submitButton("publish", t("Publish the plan shown", "表示中の計画を公開")),
  );
}
