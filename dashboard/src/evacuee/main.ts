import type { Language } from "./api";
import { Session } from "./session";
import { drawPage } from "./view/page";

const address = new URL(location.href);
const area = address.searchParams.get("area")?.trim();
let language = firstKnown([address.searchParams.get("lang") ?? "", ...navigator.languages]);
const session = area ? new Session(area, language, show, vibrate) : undefined;

function firstKnown(tags: string[]): Language {
  return tags.map((tag) => tag.split("-")[0]).find((code) => code === "ja" || code === "en") ?? "en";
}

function show(): void {
  drawPage(session, language, switchLanguage);
}

function switchLanguage(): void {
  language = language === "ja" ? "en" : "ja";
  address.searchParams.set("lang", language);
  history.replaceState(null, "", address);
  session?.setLanguage(language);
  show();
}

/** iPhones cannot vibrate, and other phones refuse to until the page has been touched. */
function vibrate(): void {
  const phone: Partial<Navigator> = navigator;
  if (phone.userActivation?.hasBeenActive !== false) {
    phone.vibrate?.([400, 150, 400, 150, 400]);
  }
}

show();
if (session) {
  for (const event of ["online", "offline"]) {
    addEventListener(event, session.poll);
  }
  addEventListener("storage", show);
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) {
      session.poll();
    }
  });
  session.poll();
}
if (import.meta.env.PROD && "serviceWorker" in navigator) {
  // The scope keeps the worker away from the office's dashboard. Without a worker, only a reload needs the network.
  navigator.serviceWorker.register("/evacuee-worker.js", { scope: "/evacuee.html" }).catch(console.warn);
}
