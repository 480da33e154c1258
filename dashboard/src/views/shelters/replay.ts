import type { MapLibreMap } from "maplibre-gl";
import type { Item, Remarked } from "../../api/types";
import { feature, type Overlay, overlay } from "../../map/overlay";
import { t } from "../../session/language";
import { fill, note, ramp, row } from "../../ui/blocks";
import { button, Slider } from "../../ui/controls";
import { el } from "../../ui/dom";
import { duration, percent } from "../../ui/format";
import { warningList } from "../../ui/remarks";
import { Task } from "../../ui/task";
import type { TownContext } from "../view";
import type { Assignment } from "./plan";

const FRAME_MILLISECONDS = 150;

/** Persons on a square metre. Walkers begin to slow at about 0.5. */
const BANDS = [
  { least: 0.001, label: "<0.2", colour: "#7fb8de", width: 2.5 },
  { least: 0.2, label: "0.2–0.5", colour: "#fbc94a", width: 4 },
  { least: 0.5, label: "0.5–2", colour: "#e8642c", width: 6 },
  { least: 2, label: "2+", colour: "#5e1670", width: 9 },
];

interface Densities {
  densities: number[];
}

interface Simulation extends Remarked {
  id: string;
  replay: { frames: number; interval: number };
  curve: { time: number; share: number }[];
}

/** A button that simulates a plan, and then plays the crowd on the map in place of the parties. */
export function replay(
  context: TownContext,
  map: MapLibreMap,
  plan: Assignment,
  showParties: (visible: boolean) => void,
): HTMLElement {
  const task = new Task(context);
  const card = context.stage.appendChild(el("section", { id: "replay", className: "card stack", hidden: true }));
  const crowd = overlay(map, "crowd", {
    type: "line",
    layout: { "line-cap": "round" },
    paint: { "line-color": ["get", "colour"], "line-width": ["get", "width"] },
  });
  let showing = new AbortController();

  function close(): void {
    showing.abort();
    crowd([]);
    showParties(true);
    card.hidden = true;
  }

  async function start(): Promise<void> {
    const { capacityFactor, defaultCapacity } = plan.parameters;
    const request = { strategy: "plan", assignment: plan.id, capacityFactor, defaultCapacity };
    const run = await task.job<Simulation>("POST", `${context.scenarioPath}/simulations`, request);
    const links = await context.api.features<Item<Densities>>(`/simulations/${run.id}/replay`);
    showing.abort();
    showing = new AbortController();
    showParties(false);
    const slider = frameSlider(run, links, crowd);
    const play = playButton(slider, run.replay.frames - 1, AbortSignal.any([showing.signal, context.signal]));
    const meaning = note(t("Persons on a square metre of street", "道路1m²あたりの人数"));
    fill(
      card,
      el("h2", {}, t("The crowd", "避難の様子")),
      slider.element,
      meaning,
      ramp(BANDS),
      row(play, button(t("Close", "閉じる"), close, "quiet")),
      warningList(run.warnings),
    );
    card.hidden = false;
    play.focus();
  }

  return el(
    "div",
    { className: "stack" },
    button(
      t("Replay the crowd", "避難の様子を再生"),
      () => {
        task.run(t("Simulating", "シミュレーション中"), start);
      },
      "plain",
      "replay-crowd",
    ),
    task.element,
  );
}

function frameSlider(run: Simulation, links: Item<Densities>[], crowd: Overlay): Slider {
  return new Slider("frame", t("Time", "経過時間"), Math.max(0, run.replay.frames - 1), 0, (frame) => {
    crowd(
      links.flatMap(({ geometry, properties }) => {
        const band = BANDS.findLast(({ least }) => (properties.densities[frame] ?? 0) >= least);
        return band ? [feature(geometry, band)] : [];
      }),
    );
    const seconds = (frame + 1) * run.replay.interval;
    const share = percent(run.curve.findLast(({ time }) => time <= seconds)?.share ?? 0, 0);
    return t(`${duration(seconds)} · ${share} in`, `${duration(seconds)} · 完了 ${share}`);
  });
}

/** Steps a slider to its end, or until `signal` is aborted. */
function playButton(slider: Slider, last: number, signal: AbortSignal): HTMLElement {
  let timer: number | undefined;
  const setPlaying = (playing: boolean) => {
    clearInterval(timer);
    timer = playing ? window.setInterval(step, FRAME_MILLISECONDS) : undefined;
    element.textContent = playing ? t("Pause", "一時停止") : t("Play", "再生");
  };
  const step = () => {
    slider.set(slider.step + 1);
    if (slider.step >= last) {
      setPlaying(false);
    }
  };
  const element = button(t("Play", "再生"), () => {
    slider.set(slider.step >= last ? 0 : slider.step);
    setPlaying(timer === undefined);
  });
  signal.addEventListener("abort", () => {
    setPlaying(false);
  });
  return element;
}
