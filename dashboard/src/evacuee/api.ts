import type { Position } from "./geometry";

export type Language = "ja" | "en";
export const PROFILES = ["walk", "elderly", "wheelchair"] as const;
export type Profile = (typeof PROFILES)[number];

export interface Step {
  turn: string;
  instruction: string;
  position: Position;
}

/** An instruction that was kept by an older version of the page lacks the optional fields. */
export interface Shelter {
  id: string;
  name: string;
  position: Position;
  full: boolean;
  welfare?: boolean;
  address?: string | null;
  phone?: string | null;
}

/** Who asks. `heading` is the id of the shelter that they were last told, and `previous` is where that route began. */
export interface Walker {
  profile: Profile;
  needs: boolean;
  heading?: string;
  previous?: Position;
}

export interface Instruction {
  shelter: Shelter;
  route: {
    length: number;
    /** The metres of the length that lie beyond the last mapped road. */
    offRoad?: number;
    duration: number;
    links: string[];
    geometry: { coordinates: Position[] };
    steps: Step[];
  };
  /** Differs once another plan has been published. */
  publishedAt?: string;
  stale: boolean;
  drill: boolean;
  warnings: string[];
  /** The rest is for a registered party. */
  size?: number;
  held?: boolean;
  arrived?: boolean;
  token?: string;
}

export interface Answer {
  instruction: Instruction;
  etag?: string;
  language: Language;
}

export interface Registration {
  key: string;
  body: Walker & { position: Position; size: number };
}

export type Refusal = "unpublished" | "too-far" | "cut-off" | "unregistered" | "refused";

/** Hinan understood the call, and said no. The message is in English. */
export class Refused extends Error {
  constructor(
    readonly reason: Refusal,
    detail: string,
  ) {
    super(detail);
  }
}

/** No answer came, or it was not Hinan's: a proxy's error, say, or the sign-in page of a public network. */
export class Unreachable extends Error {}

interface Problem {
  detail?: string;
  cutOff?: string;
}

const TIMEOUT_MILLIS = 12_000;
const ME = "/evacuees/me";

function failureOf(status: number, { detail, cutOff }: Problem): Error {
  if (detail === undefined || ![400, 401, 404, 422].includes(status)) {
    return new Unreachable();
  }
  if (status === 401 || status === 404) {
    return new Refused(status === 401 ? "unregistered" : "unpublished", detail);
  }
  if (cutOff !== undefined) {
    return new Refused("cut-off", detail);
  }
  return new Refused(detail.startsWith("The position ") ? "too-far" : "refused", detail);
}

/** The calls for phones, in one area. Each throws Refused or Unreachable. */
export class Api {
  private readonly area: string;

  constructor(
    area: string,
    public language: Language,
  ) {
    this.area = `/areas/${encodeURIComponent(area)}`;
  }

  myShelter(position: Position, walker: Walker, person: string): Promise<Answer> {
    return this.instruction("POST", `${this.area}/my-shelter`, {}, { position, ...walker, person });
  }

  register({ key, body }: Registration): Promise<Answer> {
    return this.instruction("POST", `${this.area}/evacuees`, { "Idempotency-Key": key }, body);
  }

  /** Gives back the known answer if it still holds. */
  async poll(token: string, known: Answer): Promise<Answer> {
    const unless: Record<string, string> = known.etag ? { "If-None-Match": known.etag } : {};
    return (await this.call("GET", ME, { Authorization: `Bearer ${token}`, ...unless })) ?? known;
  }

  report(token: string, news: { position: Position } | { arrived: true }): Promise<Answer> {
    return this.instruction("PATCH", ME, { Authorization: `Bearer ${token}` }, news);
  }

  async release(token: string): Promise<void> {
    await this.call("DELETE", ME, { Authorization: `Bearer ${token}` });
  }

  private async instruction(method: string, path: string, headers: Record<string, string>, body: object) {
    const answer = await this.call(method, path, { ...headers, "Content-Type": "application/json" }, body);
    if (!answer) {
      throw new Unreachable();
    }
    return answer;
  }

  private async call(method: string, path: string, headers: Record<string, string>, body?: object) {
    const language = this.language;
    const { response, json } = await exchange(`/api/v1/public${path}`, {
      method,
      headers: { ...headers, "Accept-Language": language },
      body: body && JSON.stringify(body),
    });
    if (json === undefined) {
      return undefined;
    }
    if (!response.ok || !json?.shelter || !json.route) {
      throw failureOf(response.status, json ?? {});
    }
    return { instruction: json as Instruction, etag: response.headers.get("ETag") ?? undefined, language };
  }
}

async function exchange(url: string, request: RequestInit) {
  const patience = new AbortController();
  const timer = setTimeout(() => {
    patience.abort();
  }, TIMEOUT_MILLIS);
  try {
    const response = await fetch(url, { ...request, cache: "no-store", signal: patience.signal });
    const empty = response.status === 204 || response.status === 304;
    return { response, json: empty ? undefined : ((await response.json()) as (Partial<Instruction> & Problem) | null) };
  } catch (cause) {
    throw new Unreachable(undefined, { cause });
  } finally {
    clearTimeout(timer);
  }
}
