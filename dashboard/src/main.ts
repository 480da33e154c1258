import { App } from "./app";
import { takeKeyFromAddress } from "./session/key";

const app = new App(document.body);

takeKeyFromAddress();
app.open();

window.addEventListener("popstate", () => {
  app.open();
});

// Pasting a sign-in link into an open tab changes only the fragment, which loads no page.
window.addEventListener("hashchange", () => {
  if (takeKeyFromAddress()) {
    app.open();
  }
});
