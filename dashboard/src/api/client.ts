import { language, t } from "../session/language";

/** The suite does not know the key. */
export class KeyRefused extends Error {
  constructor() {
    super(
      t(
        "That key was not accepted. Check it, or ask an administrator for a new one.",
        "このキーは使用できません。確認するか、管理者に新しいキーを依頼してください。",
      ),
    );
  }
}

export interface Job<T> {
  id: string;
  status: "queued" | "running" | "succeeded" | "failed" | "cancelled";
  progress: number;
  result: T | null;
  error: { detail: string } | null;
}

/** Hears how a job stands, about once a second. */
export type Watcher<T> = (job: Job<T>) => void;

const ROOT = "/api/v1";

/** Calls the API with one key. Paths start after /api/v1. Its calls stop when `signal` is aborted. */
export class Api {
  constructor(
    private readonly key: string,
    private readonly signal: AbortSignal,
  ) {}

  get authorization(): string {
    return `Bearer ${this.key}`;
  }

  async get<T>(path: string): Promise<T> {
    return this.send<T>("GET", path);
  }

  /** A file is sent as it is, and anything else as JSON. */
  async send<T>(method: string, path: string, body?: object): Promise<T> {
    return (await (await this.fetch(method, path, body)).json()) as T;
  }

  async delete(path: string): Promise<void> {
    await this.fetch("DELETE", path);
  }

  /** Every item of a list, over all its pages. */
  async items<T>(path: string): Promise<T[]> {
    return (await this.pages<{ items: T[]; next?: string }>(path)).flatMap((page) => page.items);
  }

  /** Every feature of a list, over all its pages. */
  async features<F>(path: string): Promise<F[]> {
    return (await this.pages<{ features: F[]; next?: string }>(path)).flatMap((page) => page.features);
  }

  /** Starts a job, and gives its result once it has succeeded. */
  async job<T>(method: string, path: string, body: object, watch: Watcher<T>): Promise<T> {
    let job = await this.send<Job<T>>(method, path, body);
    while (job.status === "queued" || job.status === "running") {
      watch(job);
      job = (await (await this.fetch("GET", `/jobs/${job.id}`, undefined, { Prefer: "wait=1" })).json()) as Job<T>;
    }
    if (job.status !== "succeeded" || job.result === null) {
      throw new Error(
        job.error?.detail ?? t("Cancelled. Nothing was stored.", "中止しました。結果は保存されていません。"),
      );
    }
    return job.result;
  }

  /** Saves a list as a file. A plain link would not carry the key. */
  async download(path: string, name: string): Promise<void> {
    const accept = name.endsWith(".csv") ? "text/csv" : "application/json";
    const blob = await (await this.fetch("GET", `${path}?limit=100000`, undefined, { Accept: accept })).blob();
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
    link.click();
    URL.revokeObjectURL(link.href);
  }

  private async pages<P extends { next?: string }>(path: string): Promise<P[]> {
    const pages: P[] = [];
    for (let next: string | undefined = path; next !== undefined; next = pages.at(-1)?.next?.slice(ROOT.length)) {
      pages.push(await this.get<P>(next));
    }
    return pages;
  }

  private async fetch(
    method: string,
    path: string,
    body?: object,
    more: Record<string, string> = {},
  ): Promise<Response> {
    const headers = this.headers(more);
    if (body !== undefined) {
      headers.set("Content-Type", body instanceof Blob ? "application/octet-stream" : "application/json");
    }
    const request = { method, headers, body: body instanceof Blob ? body : JSON.stringify(body), signal: this.signal };
    const response = await fetch(ROOT + path, request).catch((cause: unknown) => {
      const message = t(
        "Hinan did not answer. Check that it is running and that you are connected.",
        "Hinan から応答がありません。稼働状況と通信環境を確認してください。",
      );
      throw new Error(message, { cause });
    });
    if (response.status === 401) {
      throw new KeyRefused();
    }
    if (!response.ok) {
      throw new Error(await problemIn(response));
    }
    return response;
  }

  private headers(more: Record<string, string>): Headers {
    try {
      return new Headers({ Authorization: this.authorization, "Accept-Language": language(), ...more });
    } catch {
      // A header cannot hold such characters as full-width letters, and neither can a key.
      throw new KeyRefused();
    }
  }
}

async function problemIn(response: Response): Promise<string> {
  // A proxy on the way may answer with something other than a problem document.
  const problem = (await response.json().catch(() => null)) as { detail?: string } | null;
  const status = String(response.status);
  return problem?.detail ?? t(`Hinan answered with status ${status}.`, `Hinan がステータス ${status} を返しました。`);
}
