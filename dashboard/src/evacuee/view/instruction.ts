import { el } from "../../ui/dom";
import type { Shelter } from "../api";
import { ROUGH_METRES } from "../locator";
import type { Guidance } from "../memory";
import { clock, distance, notice, type Scene } from "./parts";

/** A name with more characters than this is set smaller, to leave the warnings on the first screen. */
const LONG_NAME = 24;

/** GPS cannot tell a shorter walk from none. */
const THERE_METRES = 10;

const ARROWS: Record<string, string> = {
  straight: "↑",
  "slight-left": "↖\uFE0E",
  left: "←",
  "slight-right": "↗\uFE0E",
  right: "→",
  back: "↓",
};

export function destination({ words, language }: Scene, { instruction, origin, profile }: Guidance): HTMLElement {
  const { shelter, route, arrived, held, size } = instruction;
  const fact = (id: string, term: string, value: string) => el("div", {}, el("dt", {}, term), el("dd", { id }, value));
  const name = el("bdi", { id: "shelter", className: shelter.name.length > LONG_NAME ? "long" : "" }, shelter.name);
  const there = route.length < THERE_METRES;
  const walk = [
    there
      ? el("p", { id: "there" }, words.there)
      : el(
          "dl",
          {},
          fact("distance", words.distance, distance(route.length)),
          fact("duration", words.time, words.minutes(Math.max(1, Math.ceil(route.duration / 60)))),
        ),
    el("p", { className: "small" }, `${words.from(clock(origin.at, language))} · ${words.profiles[profile]}`),
    size !== undefined && el("p", { id: "hold", className: "badge" }, held ? words.held(size) : words.notHeld),
  ];
  return el(
    "section",
    { id: "destination" },
    el("h1", {}, el("small", {}, arrived ? words.arrivedAt : words.goTo), name),
    shelter.welfare === true && el("p", { id: "welfare", className: "badge" }, words.welfare),
    contact(shelter),
    ...(arrived ? [el("p", {}, words.recorded)] : walk),
  );
}

function contact({ address, phone }: Shelter): HTMLElement | false {
  return (
    Boolean(address ?? phone) &&
    el("p", { id: "contact" }, address ? el("bdi", {}, address) : null, phone ? telephone(phone) : null)
  );
}

/** Only a plain number is a link. With an extension or a second number in it, it would dial the wrong one. */
function telephone(text: string): HTMLElement {
  const number = text.normalize("NFKC").replace(/[\s().‐−–ー-]/g, "");
  return /^\+?\d{6,15}$/.test(number) ? el("a", { href: `tel:${number}` }, text) : el("bdi", {}, text);
}

/** Everything that qualifies the instruction. None of it can be folded away. */
export function cautions({ words, session }: Scene, guidance: Guidance): (HTMLElement | false)[] {
  const { instruction, origin, profile, needs = false, language } = guidance;
  const walking = !instruction.arrived;
  const warnings = [
    ...instruction.warnings.map((warning) => el("li", { lang: language }, warning)),
    walking && origin.accuracyMetres > ROUGH_METRES && el("li", {}, words.rough(distance(origin.accuracyMetres))),
    profile !== session.kept.profile && el("li", {}, words.otherProfile(words.profiles[profile])),
    needs !== session.kept.needs && el("li", {}, words.otherNeeds),
  ];
  return [
    walking && instruction.shelter.full && notice("full", "danger", words.full),
    instruction.stale && notice("stale", "caution", words.stale),
    warnings.some(Boolean) && el("ul", { id: "warnings", className: "notice caution" }, ...warnings),
  ];
}

export function directions({ words }: Scene, { instruction, language }: Guidance): HTMLElement {
  const steps = instruction.route.steps.map((step) =>
    el("li", {}, el("span", {}, step.instruction), el("b", { ariaHidden: "true" }, ARROWS[step.turn] ?? "")),
  );
  return el("section", { id: "steps" }, el("h2", {}, words.steps), el("ol", { lang: language }, ...steps));
}
