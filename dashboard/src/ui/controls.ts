/** Inputs. Each is a native element with a label, so that it works by keyboard and with a screen reader. */
import { type Child, el } from "./dom";

export function button(
  label: string,
  click: () => void,
  kind: "primary" | "plain" | "quiet" = "plain",
  id = "",
): HTMLButtonElement {
  const element = el("button", { type: "button", className: kind, onclick: click }, label);
  if (id !== "") {
    element.id = id;
  }
  return element;
}

export function field(label: string, input: HTMLElement, hint?: string): HTMLLabelElement {
  return el("label", { className: "field" }, el("span", {}, label), input, hint !== undefined && el("small", {}, hint));
}

export function checkbox(label: string, input: HTMLInputElement): HTMLLabelElement {
  input.type = "checkbox";
  return el("label", { className: "check" }, input, el("span", {}, label));
}

/** A list of values, each with its label. */
export function select(
  id: string,
  options: [string, string][],
  value: string,
  change?: (value: string) => void,
): HTMLSelectElement {
  const element = el("select", { id }, ...options.map(([option, label]) => el("option", { value: option }, label)));
  element.value = value;
  element.addEventListener("change", () => change?.(element.value));
  return element;
}

export function numberInput(value: number | null, least = 0, placeholder = ""): HTMLInputElement {
  return el("input", {
    type: "number",
    min: String(least),
    step: "any",
    value: value === null ? "" : String(value),
    placeholder,
  });
}

/** Undefined for an empty input, so that the field is left out of a request. */
export function valueOf(input: HTMLInputElement): number | undefined {
  return input.value === "" ? undefined : input.valueAsNumber;
}

/** A slider over whole steps from 0. `move` shows a step and words it, and is called once at the start. */
export class Slider {
  readonly element: HTMLElement;
  private readonly input: HTMLInputElement;
  private readonly output = el("span", { className: "reading" });

  constructor(
    id: string,
    label: string,
    last: number,
    start: number,
    private readonly move: (step: number) => string,
  ) {
    this.input = el("input", { id, type: "range", min: "0", max: String(last), step: "1" });
    this.input.addEventListener("input", () => {
      this.set(this.step);
    });
    this.element = el("label", { className: "slider" }, el("span", {}, label), this.output, this.input);
    this.set(start);
  }

  get step(): number {
    return this.input.valueAsNumber;
  }

  /** Hears of every later step. */
  onMove(listener: () => void): void {
    this.element.addEventListener("moved", listener);
  }

  set(step: number): void {
    this.input.value = String(step);
    this.output.textContent = this.input.ariaValueText = this.move(this.step);
    this.element.dispatchEvent(new Event("moved"));
  }
}

/** A form that calls back when it is sent with valid fields. */
export function form(submit: () => void, ...children: Child[]): HTMLFormElement {
  const element = el("form", { className: "stack" }, ...children);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    submit();
  });
  return element;
}

export function submitButton(id: string, label: string): HTMLButtonElement {
  return el("button", { id, type: "submit", className: "primary" }, label);
}
