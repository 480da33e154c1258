import { el } from "../ui/dom";
import { t } from "./language";

/** The form that asks for an API key. `refusal` says why the last one did not work. */
export function signInForm(refusal: string | undefined, signIn: (key: string) => void): HTMLFormElement {
  const input = el("input", { id: "key", type: "password", required: true, autocomplete: "off" });
  const form = el(
    "form",
    { className: "notice" },
    el("h1", {}, t("Sign in", "サインイン")),
    el(
      "p",
      {},
      t(
        "Enter your API key, or open the link that hinan up printed.",
        "APIキーを入力するか、hinan up が表示したリンクを開いてください。",
      ),
    ),
    el("label", { className: "field" }, el("span", {}, t("API key", "APIキー")), input),
    refusal !== undefined && el("p", { className: "failure", role: "alert" }, refusal),
    el("button", { type: "submit", className: "primary" }, t("Sign in", "サインイン")),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    signIn(input.value.trim());
  });
  return form;
}
