/** The suite does not know the key. */
export class KeyRefused extends Error {
  constructor() {
    super("That key was not accepted. Check it, or ask an administrator for a new one.");
  }
}

/** Reads the API with one key. Its calls stop when `signal` is aborted. */
export class Api {
  constructor(
    private readonly key: string,
    private readonly signal: AbortSignal,
  ) {}

  /** Every page of a list, from `path` through each `next`. */
  async pages<P extends { next?: string }>(path: string): Promise<[P, ...P[]]> {
    let page = await this.get<P>(path);
    const pages: [P, ...P[]] = [page];
    while (page.next !== undefined) {
      page = await this.get<P>(page.next);
      pages.push(page);
    }
    return pages;
  }

  async get<T>(path: string): Promise<T> {
    const response = await fetch(path, { headers: this.headers(), signal: this.signal }).catch((cause: unknown) => {
      throw new Error("Hinan did not answer. Check that it is running and that you are connected.", { cause });
    });
    if (response.status === 401) {
      throw new KeyRefused();
    }
    if (!response.ok) {
      throw new Error(await problemIn(response));
    }
    return (await response.json()) as T;
  }

  private headers(): Headers {
    try {
      return new Headers({ Authorization: `Bearer ${this.key}` });
    } catch {
      // A header cannot hold such characters as full-width letters, and neither can a key.
      throw new KeyRefused();
    }
  }
}

async function problemIn(response: Response): Promise<string> {
  // A proxy on the way may answer with something other than a problem document.
  const problem = (await response.json().catch(() => null)) as { detail?: string } | null;
  return problem?.detail ?? `Hinan answered with status ${String(response.status)}.`;
}
