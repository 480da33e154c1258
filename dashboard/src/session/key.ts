/** The API key, which is kept for the life of the tab. */

const ITEM = "hinan.key";
const PREFIX = "#key=";

export function keptKey(): string | null {
  return sessionStorage.getItem(ITEM);
}

export function keepKey(key: string): void {
  sessionStorage.setItem(ITEM, key);
}

export function forgetKey(): void {
  sessionStorage.removeItem(ITEM);
}

/** Keeps the key of a sign-in link and takes it out of the address, so that no bookmark or copied link holds it. */
export function takeKeyFromAddress(): boolean {
  if (!location.hash.startsWith(PREFIX)) {
    return false;
  }
  keepKey(decoded(location.hash.slice(PREFIX.length)));
  history.replaceState(null, "", location.pathname + location.search);
  return true;
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A per cent sign that starts no escape is part of the key.
    return text;
  }
}
