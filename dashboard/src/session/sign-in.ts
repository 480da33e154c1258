import { el } from "../ui/dom";

/** The form that asks for an API key. `refusal` says why the last one did not work. */
export function signInForm(refusal: string | undefined, signIn: (key: string) => void): HTMLFormElement {
  const input = el("input", { id: "key", type: "password", required: true, autocomplete: "off" });
  const form = el(
    "form",
    { className: "notice" },
    el("h2", {}, "Sign in"),
    el("p", {}, "Enter your API key, or open the link that ", el("code", {}, "hinan up"), " printed."),
    el("label", { htmlFor: "key" }, "API key"),
    input,
    refusal !== undefined && el("p", { className: "refusal", role: "alert" }, refusal),
    el("button", { type: "submit", className: "primary" }, "Sign in"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    signIn(input.value.trim());
  });
  return form;
}
