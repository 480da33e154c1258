import type { Answer, Profile, Refusal, Registration } from "./api";
import type { Change } from "./changes";
import type { Fix } from "./locator";

/** The last instruction. */
export interface Guidance extends Answer {
  origin: Fix;
  profile: Profile;
  needs?: boolean;
  /** When Hinan last said that it holds, by the phone's clock. */
  confirmedAt: number;
}

/** What outlasts a reload. */
export interface Kept {
  person: string;
  profile: Profile;
  /** Whether someone in the party needs a welfare shelter. */
  needs: boolean;
  unread: Change[];
  guidance?: Guidance;
  /** Why there is no way to show. While it is set, the guidance must not be followed. */
  stop?: { reason: Refusal; detail: string };
  token?: string;
  /** A registration that has had no answer, and is sent again just as it was. */
  pending?: Registration;
}

/** Whether an instruction was given for the choices that the walker has now. */
export function suits(guidance: Guidance, { profile, needs }: Kept): boolean {
  return guidance.profile === profile && (guidance.needs ?? false) === needs;
}

export function randomText(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function blank(): Kept {
  return { person: randomText(), profile: "walk", needs: false, unread: [] };
}

/** One area's state on this phone. Every read goes to the storage, since a second tab may have registered. */
export class Memory {
  private readonly key: string;
  private copy = blank();
  private storable = true;

  constructor(area: string) {
    this.key = `hinan.evacuee.1.${area}`;
  }

  read(): Kept {
    try {
      const text = this.storable && localStorage.getItem(this.key);
      if (text) {
        this.copy = { ...blank(), ...(JSON.parse(text) as Partial<Kept>) };
      }
    } catch {
      // The storage is barred or its text is damaged. The copy serves until the page closes.
    }
    return this.copy;
  }

  write(news: Partial<Kept>): void {
    this.copy = { ...this.read(), ...news };
    try {
      localStorage.setItem(this.key, JSON.stringify(this.copy));
    } catch {
      this.storable = false;
    }
  }

  erase(): void {
    this.write({ ...blank(), guidance: undefined, stop: undefined, token: undefined, pending: undefined });
  }
}
