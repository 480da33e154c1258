import { el } from "../../ui/dom";
import { PROFILES } from "../api";
import type { Question } from "../session";
import { button, type Scene } from "./parts";

/** The default of HINAN_MAX_PARTY. */
const LARGEST_PARTY = 20;

export function locateButton({ session, words }: Scene, look: "primary" | "plain", label: string): HTMLElement {
  return button("locate", look, session.busy ? words[session.busy] : label, session.locate);
}

export function profileChoice({ session, words }: Scene): HTMLElement {
  const { profile: chosen, needs, token, pending } = session.kept;
  const locked = token !== undefined || pending !== undefined;
  const choices = PROFILES.map((profile) => {
    const onchange = () => {
      session.choose({ profile });
    };
    const input = el("input", { id: profile, type: "radio", name: "profile", onchange });
    input.defaultChecked = profile === chosen;
    return el("label", {}, input, words.profiles[profile]);
  });
  const care = el("input", { id: "needs", type: "checkbox", defaultChecked: needs });
  care.onchange = () => {
    session.choose({ needs: care.checked });
  };
  return el(
    "fieldset",
    { id: "profile", disabled: locked },
    el("legend", {}, words.profile),
    ...choices,
    el("label", { className: "needs" }, care, el("span", {}, words.needs, el("small", {}, words.needsHint))),
    locked && el("p", { className: "small" }, words.profileLocked),
  );
}

/** A button for what cannot be undone, or the question that follows its tap. */
export function askFirst({ session, words }: Scene, question: Question): HTMLElement {
  const asking = (next?: Question) => () => {
    session.ask(next);
    document.getElementById(next ? "no" : question)?.focus();
  };
  if (session.question !== question) {
    return button(question, question === "arrive" ? "primary" : "plain", words.actions[question], asking(question));
  }
  const text = words.questions[question](session.kept.guidance?.instruction.shelter.name ?? "");
  return el(
    "fieldset",
    { id: `${question}-question`, className: "question" },
    el("legend", {}, text),
    button("yes", "primary", words.yes, session.confirm),
    button("no", "plain", words.no, asking()),
  );
}

function offer({ session, words }: Scene): HTMLElement[] {
  const sizes = Array.from({ length: LARGEST_PARTY }, (_, index) =>
    el("option", { defaultSelected: index + 1 === session.size }, String(index + 1)),
  );
  const select = el("select", { id: "size" }, ...sizes);
  select.onchange = () => {
    session.size = Number(select.value);
  };
  return [
    el("p", { className: "small" }, words.holdHint),
    el("label", { className: "size" }, words.size, select),
    button("register", "primary", words.register, session.register),
  ];
}

/** The offer to hold places, or what a registered party can do. */
export function party(scene: Scene): HTMLElement {
  const { session, words } = scene;
  const { token, pending, stop } = session.kept;
  let content: (HTMLElement | false)[];
  if (session.busy === "sending") {
    content = [el("p", { role: "status" }, words.sending)];
  } else if (token) {
    content = [!stop && askFirst(scene, "arrive"), askFirst(scene, "release")];
  } else {
    content = pending ? [el("p", { id: "pending", role: "status" }, words.pending)] : offer(scene);
  }
  return el("section", { id: "party" }, el("h2", {}, token ? words.registration : words.hold), ...content);
}
