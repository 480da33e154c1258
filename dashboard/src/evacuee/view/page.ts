import { el } from "../../ui/dom";
import type { Language } from "../api";
import type { Guidance, Kept } from "../memory";
import type { Session } from "../session";
import { askFirst, locateButton, party, profileChoice } from "./controls";
import { english } from "./english";
import { cautions, destination, directions } from "./instruction";
import { japanese } from "./japanese";
import { button, clock, notice, type Scene } from "./parts";
import { sketch } from "./sketch";

type Parts = (HTMLElement | false | undefined)[];

/** Several polls. An instruction this old is doubtful even though no call has failed: the phone was asleep, say. */
const FRESH_MILLIS = 60_000;

const header = el("header", {});
const main = el("main", {});
let shownTrouble: Session["trouble"];

/** Draws the whole page. The body's data-state is no-area, start, stopped, guiding or arrived. */
export function drawPage(session: Session | undefined, language: Language, switchLanguage: () => void): void {
  const words = language === "ja" ? japanese : english;
  const other = button("language", "plain", language === "ja" ? "English" : "日本語", switchLanguage);
  other.lang = language === "ja" ? "en" : "ja";
  const [state, parts] = session ? content({ session, language, words }) : ["no-area", [message(words.noArea)]];
  const focused = document.activeElement?.id;

  document.documentElement.lang = language;
  document.title = session?.kept.unread.length ? `⚠ ${words.changed}` : words.title;
  if (!main.isConnected) {
    document.body.append(header, main);
  }
  patch(header, [el("span", { id: "title" }, words.title), other]);
  patch(main, parts);
  document.body.dataset.state = state;

  if (focused && document.activeElement === document.body) {
    document.getElementById(focused)?.focus({ preventScroll: true });
  }
  if (session?.trouble && session.trouble !== shownTrouble) {
    scrollTo(0, 0);
  }
  shownTrouble = session?.trouble;
}

/** Leaves alone the parts that are as they were, so that a poll neither closes a menu nor repeats an announcement. */
function patch(parent: HTMLElement, parts: Parts): void {
  const old = Array.from(parent.children);
  const wanted = parts.flatMap((part) => (part ? [old.find((child) => child.isEqualNode(part)) ?? part] : []));
  for (const child of old.filter((child) => !wanted.includes(child))) {
    child.remove();
  }
  wanted.forEach((part, index) => {
    if (parent.children[index] !== part) {
      parent.insertBefore(part, parent.children[index] ?? null);
    }
  });
}

function content(scene: Scene): [string, Parts] {
  const { session, words } = scene;
  const { guidance, stop, unread } = session.kept;
  const top = [
    unread.length > 0 && changeAlert(scene),
    !stop && guidance?.instruction.drill && notice("drill", "drill", words.drill),
    session.trouble && notice("trouble", "danger", words.troubles[session.trouble]),
    connection(scene, stop ? undefined : guidance),
  ];
  if (stop) {
    return ["stopped", [...top, ...stopped(scene, stop)]];
  }
  if (guidance) {
    return [guidance.instruction.arrived ? "arrived" : "guiding", [...top, ...guiding(scene, guidance)]];
  }
  const start = [
    el("h1", {}, words.welcome),
    profileChoice(scene),
    locateButton(scene, "primary", words.locate),
    el("p", { className: "small" }, words.privacy),
  ];
  return ["start", [...top, ...start]];
}

function guiding(scene: Scene, guidance: Guidance): Parts {
  const { session, words, language } = scene;
  const walk = () => [
    sketch(guidance, session.here, words),
    party(scene),
    directions(scene, guidance),
    locateButton(scene, "plain", words.relocate),
    profileChoice(scene),
  ];
  return [
    destination(scene, guidance),
    ...cautions(scene, guidance),
    ...(guidance.instruction.arrived ? [] : walk()),
    el("p", { className: "small" }, words.checked(clock(guidance.confirmedAt, language))),
    askFirst(scene, "erase"),
    !guidance.instruction.arrived && el("p", { className: "small" }, words.credit),
  ];
}

function stopped(scene: Scene, { reason, detail }: NonNullable<Kept["stop"]>): Parts {
  const { words, session } = scene;
  const { guidance, token } = session.kept;
  const withdrawn = reason === "unpublished" && guidance;
  return [
    message(withdrawn ? words.withdrawn : words.stops[reason]),
    guidance && el("p", {}, words.earlier(guidance.instruction.shelter.name)),
    reason === "refused" && el("p", { className: "small", lang: "en" }, detail),
    locateButton(scene, "primary", words.retry),
    (reason === "cut-off" || reason === "refused") && profileChoice(scene),
    token !== undefined && party(scene),
    guidance && askFirst(scene, "erase"),
  ];
}

function message([heading, advice]: string[]): HTMLElement {
  return el("section", { id: "message", role: "alert" }, el("h1", {}, heading ?? null), el("p", {}, advice ?? null));
}

function changeAlert({ session, words }: Scene): HTMLElement {
  const { unread, guidance, stop } = session.kept;
  const lines = (stop ? (["stopped"] as const) : unread).map((change) =>
    change === "shelter" ? words.newShelter(guidance?.instruction.shelter.name ?? "") : words.changes[change],
  );
  const alert = notice("change", "danger", [words.changed, ...lines]);
  alert.append(
    button("acknowledge", "plain", words.acknowledge, () => {
      session.acknowledge();
      scrollTo(0, 0);
    }),
  );
  return alert;
}

function connection({ session, words, language }: Scene, guidance?: Guidance): HTMLElement | false {
  if (!guidance) {
    return session.unreachable && notice("offline", "caution", [words.offline, words.noConnection]);
  }
  const ageMillis = Date.now() - guidance.confirmedAt;
  const age = words.old(words.ago(Math.floor(ageMillis / 60_000)), clock(guidance.confirmedAt, language));
  return (
    (session.unreachable || ageMillis > FRESH_MILLIS) &&
    notice("offline", "caution", [session.unreachable ? words.offline : words.unchecked, age])
  );
}
