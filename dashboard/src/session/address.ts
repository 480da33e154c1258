/** The part of the page's state that lives in its address, and so survives a reload. */

export function chosenArea(): string | null {
  return new URLSearchParams(location.search).get("area");
}

export function chooseArea(id: string): void {
  const address = new URL(location.href);
  address.searchParams.set("area", id);
  history.replaceState(null, "", address);
}
