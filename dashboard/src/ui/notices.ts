/** What stands in for the map while there is none to show. */
import type { Area } from "../api/types";
import { type Child, el } from "./dom";

export function loadingNotice(what: string): HTMLElement {
  return el("div", { className: "notice busy", role: "status" }, el("span", { className: "spinner" }), `${what}…`);
}

export function noAreasNotice(): HTMLElement {
  return notice(
    "status",
    "There are no areas yet",
    el("p", {}, "Start Hinan with an OpenStreetMap extract of your town, and it will appear here."),
    el("pre", {}, "./hinan up town.osm.pbf"),
    el("p", {}, "You can also make an area through ", el("a", { href: "/docs" }, "the API"), "."),
  );
}

export function unknownAreaNotice(id: string): HTMLElement {
  return notice("status", "No such area", el("p", {}, `There is no area '${id}'. Choose one from the list above.`));
}

export function noRoadsNotice(area: Area): HTMLElement {
  return notice(
    "status",
    "This area has no roads yet",
    el("p", {}, "Send it an OpenStreetMap extract through ", el("a", { href: "/docs" }, "the API"), ", then reload."),
    el("pre", {}, `PUT /api/v1/areas/${area.id}/osm`),
  );
}

export function errorNotice(message: string, retry: () => void): HTMLElement {
  return notice(
    "alert",
    "The map cannot be shown",
    el("p", {}, message),
    el("button", { type: "button", className: "primary", onclick: retry }, "Try again"),
  );
}

function notice(role: "status" | "alert", title: string, ...body: Child[]): HTMLElement {
  return el("div", { className: "notice", role }, el("h2", {}, title), ...body);
}
