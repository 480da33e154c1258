import { Api, type Language, type Profile, Unreachable } from "./api";
import { Guide, type Remark } from "./guide";
import { type Fix, Locator, NoLocation } from "./locator";
import { type Kept, Memory } from "./memory";

export type Trouble = Remark | NoLocation["reason"] | "not-sent" | "failed";
export type Question = "arrive" | "release" | "erase";

const POLL_MILLIS = 15_000;

/** What the walker can do, and what is going on. It runs one call at a time, so no answer overtakes a newer one. */
export class Session {
  /** What the walker is waiting for. */
  busy?: "locating" | "sending";
  unreachable = false;
  trouble?: Trouble;
  /** An action that cannot be undone, and waits for a second tap. */
  question?: Question;
  size = 1;

  private readonly api: Api;
  private readonly memory: Memory;
  private readonly guide: Guide;
  private readonly locator: Locator;
  private queue = Promise.resolve();
  private polling = false;
  private timer?: number;

  constructor(
    area: string,
    language: Language,
    private readonly show: () => void,
    alarm: () => void,
  ) {
    this.api = new Api(area, language);
    this.memory = new Memory(area);
    this.locator = new Locator(show);
    this.guide = new Guide(this.api, this.memory, () => {
      // The question was about the instruction before.
      this.question = undefined;
      alarm();
    });
  }

  get kept(): Kept {
    return this.memory.read();
  }

  get here(): Fix | undefined {
    return this.locator.latest;
  }

  readonly poll = () => {
    if (this.polling) {
      return;
    }
    this.polling = true;
    this.show();
    this.enqueue(async () => {
      this.polling = false;
      const remark = await this.refresh();
      if (remark ?? this.trouble === "too-far") {
        this.trouble = remark;
      }
    });
  };

  readonly locate = () => {
    if (this.busy) {
      return;
    }
    this.busy = "locating";
    this.trouble = undefined;
    this.show();
    // Outside the queue: polls go on while the browser waits for permission.
    this.locator.find().then(
      () => {
        this.busy = undefined;
        this.act(() => this.refresh());
      },
      (failure: unknown) => {
        this.busy = undefined;
        this.trouble = failure instanceof NoLocation ? failure.reason : "unavailable";
        this.show();
      },
    );
  };

  readonly register = () => {
    this.act(() => this.guide.register(this.size, this.here));
  };

  readonly acknowledge = () => {
    this.memory.write({ unread: [] });
    this.show();
  };

  readonly confirm = () => {
    const { question } = this;
    const shelter = this.kept.guidance?.instruction.shelter.id ?? "";
    this.question = undefined;
    this.act(async () => {
      try {
        return await (question === "arrive" ? this.arrive(shelter) : this.leave(question === "erase"));
      } catch (failure) {
        this.trouble = "not-sent";
        throw failure;
      }
    });
  };

  ask(question?: Question): void {
    this.question = question;
    this.show();
  }

  choose(choice: { profile: Profile } | { needs: boolean }): void {
    this.enqueue(async () => {
      if (!this.kept.token && !this.kept.pending) {
        this.memory.write(choice);
        await this.refresh();
      }
    });
  }

  setLanguage(language: Language): void {
    this.api.language = language;
    this.poll();
  }

  private refresh(): Promise<Remark | undefined> {
    const { guidance } = this.kept;
    // A fix from before the instruction's own would lead the walker back.
    const outdated = guidance && this.here && this.here.at < guidance.origin.at;
    return this.guide.refresh(outdated ? undefined : this.here);
  }

  private async arrive(shelter: string): Promise<Remark | undefined> {
    if (this.unreachable) {
      // The answer that was lost may have named another shelter.
      await this.refresh();
    }
    return this.guide.arrive(shelter);
  }

  private async leave(erase: boolean): Promise<undefined> {
    await this.guide.release();
    if (erase) {
      this.memory.erase();
    }
    this.poll();
    return undefined;
  }

  private act(action: () => Promise<Remark | undefined>): void {
    if (this.busy === "sending") {
      return;
    }
    this.busy = "sending";
    this.trouble = undefined;
    this.show();
    this.enqueue(async () => {
      try {
        this.trouble = await action();
      } finally {
        this.busy = undefined;
      }
    });
  }

  private enqueue(task: () => Promise<void>): void {
    this.queue = this.queue.then(() => this.run(task)).catch(console.error);
  }

  private async run(task: () => Promise<void>): Promise<void> {
    const hadGuidance = this.kept.guidance !== undefined;
    try {
      await task();
      this.unreachable = false;
    } catch (failure) {
      if (!(failure instanceof Unreachable)) {
        this.trouble = "failed";
        throw failure;
      }
      this.unreachable = true;
    } finally {
      // Phones that lost the network together must not all come back in the same second.
      clearTimeout(this.timer);
      this.timer = window.setTimeout(this.poll, POLL_MILLIS * (0.8 + 0.4 * Math.random()));
      const { guidance, stop } = this.kept;
      if (hadGuidance && !guidance) {
        this.locator.latest = undefined;
      }
      this.locator.follow(guidance ? !guidance.instruction.arrived : stop !== undefined || this.here !== undefined);
      this.show();
    }
  }
}
