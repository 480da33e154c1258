import { type Answer, type Api, Refused, Unreachable, type Walker } from "./api";
import { type Change, changesBetween, withNews } from "./changes";
import { metresBetween, nearestOnLine, type Position } from "./geometry";
import type { Fix } from "./locator";
import { type Guidance, type Memory, randomText, suits } from "./memory";

/** Less than this is the jitter of a phone that lies still. */
const MOVED_METRES = 25;

/** GPS drifts this far, onto the other pavement or into a side street. */
const ON_ROUTE_METRES = 15;

/** Someone this far from the route has gone elsewhere, and needs a shelter for where they are. */
const STRAYED_METRES = 300;

/** What became of a request, where the instruction itself does not show it. */
export type Remark = "too-far" | "not-arrived" | "not-registered";

function isRefusal(failure: unknown, reason: Refused["reason"]): failure is Refused {
  return failure instanceof Refused && failure.reason === reason;
}

/** The second answer, with the warnings of the first, which say why the shelter was chosen. */
function settled(first: Answer, second: Answer): Answer {
  const warnings = [...new Set([...first.instruction.warnings, ...second.instruction.warnings])];
  return { ...second, instruction: { ...second.instruction, warnings } };
}

/** Keeps the remembered instruction up to date. Its calls must not overlap, and each may throw Unreachable. */
export class Guide {
  constructor(
    private readonly api: Api,
    private readonly memory: Memory,
    private readonly alarm: () => void,
  ) {}

  /** Asks again, from a new fix if there is one. */
  async refresh(latest?: Fix): Promise<Remark | undefined> {
    const { guidance, pending } = this.memory.read();
    const here = latest ?? guidance?.origin;
    if (!here) {
      return undefined;
    }
    try {
      if (pending && guidance) {
        const answer = await this.api.register(pending);
        this.memory.write({ token: answer.instruction.token, pending: undefined });
        this.adopt(answer, { ...guidance.origin, position: pending.body.position });
      } else {
        await this.ask(here);
      }
      return undefined;
    } catch (failure) {
      if (!(failure instanceof Refused)) {
        throw failure;
      }
      return this.recover(failure, here);
    }
  }

  async register(size: number, latest?: Fix): Promise<Remark | undefined> {
    const { guidance, token, pending } = this.memory.read();
    if (guidance && !token && !pending) {
      const { position } = latest ?? guidance.origin;
      this.memory.write({ pending: { key: randomText(), body: { position, size, ...this.walker(position) } } });
    }
    return this.refresh(latest);
  }

  /** Hinan takes an arrival to be at the shelter of its last answer, so that must be the one that the walker means. */
  async arrive(shelter: string): Promise<Remark | undefined> {
    const { guidance, token } = this.memory.read();
    if (!token || guidance?.instruction.shelter.id !== shelter) {
      return "not-arrived";
    }
    try {
      const answer = await this.api.report(token, { arrived: true });
      this.adopt(answer, { position: guidance.instruction.shelter.position, accuracyMetres: 0, at: Date.now() });
      return answer.instruction.arrived ? undefined : "not-arrived";
    } catch (failure) {
      if (!(failure instanceof Refused)) {
        throw failure;
      }
      await this.recover(failure, guidance.origin);
      return "not-arrived";
    }
  }

  async release(): Promise<void> {
    const { token } = this.memory.read();
    try {
      if (token) {
        await this.api.release(token);
      }
    } catch (failure) {
      if (!isRefusal(failure, "unregistered")) {
        throw failure;
      }
    }
    this.forgetRegistration();
  }

  private async ask(here: Fix): Promise<void> {
    const { guidance, token } = this.memory.read();
    if (!guidance) {
      this.adopt(await this.myShelter(here.position), here);
    } else if (!guidance.instruction.arrived && metresBetween(guidance.origin.position, here.position) > MOVED_METRES) {
      await (token ? this.move(token, guidance, here) : this.walkOn(guidance, here));
    } else {
      const { position } = guidance.origin;
      this.adopt(await (token ? this.api.poll(token, guidance) : this.myShelter(position)), { ...here, position });
    }
  }

  private async move(token: string, known: Guidance, here: Fix): Promise<void> {
    try {
      this.adopt(await this.api.report(token, { position: here.position }), here);
    } catch (failure) {
      // In a rush, Hinan turns positions away long before polls, and a walker must still hear of a closure.
      if (failure instanceof Unreachable) {
        this.adopt(await this.api.poll(token, known), known.origin);
      }
      throw failure;
    }
  }

  /** my-shelter has no memory of the route, so someone who is near theirs asks from the nearest point on it. */
  private async walkOn(known: Guidance, here: Fix): Promise<void> {
    const onRoute = nearestOnLine(here.position, known.instruction.route.geometry.coordinates);
    const position = metresBetween(onRoute, here.position) <= ON_ROUTE_METRES ? onRoute : here.position;
    this.adopt(await this.myShelter(position), { ...here, position });
  }

  /** Hinan keeps a walker to the shelter in `heading`, so a new plan is heard only by asking again without it. */
  private async myShelter(position: Position): Promise<Answer> {
    const { guidance, person } = this.memory.read();
    const walker = this.walker(position);
    const ask = (heading?: string) => this.api.myShelter(position, { ...walker, heading }, person);
    let answer = await ask(walker.heading);
    const before = guidance?.instruction.publishedAt;
    if (walker.heading !== undefined && before !== undefined && before !== answer.instruction.publishedAt) {
      answer = await ask();
    } else if (answer.instruction.shelter.id === walker.heading) {
      return answer;
    }
    // With a heading, Hinan may choose another way there. Showing that one now spares a false alarm at the next poll.
    return settled(answer, await ask(answer.instruction.shelter.id).catch(() => answer));
  }

  /** The last shelter no longer counts once the walker has other choices or is far away, or its plan has been withdrawn. */
  private walker(position: Position): Walker {
    const kept = this.memory.read();
    const { guidance, profile, needs, stop } = kept;
    if (!guidance || !suits(guidance, kept) || stop?.reason === "unpublished") {
      return { profile, needs };
    }
    const { shelter, route } = guidance.instruction;
    const way = [guidance.origin.position, ...route.geometry.coordinates, shelter.position];
    return metresBetween(position, nearestOnLine(position, way)) > STRAYED_METRES
      ? { profile, needs }
      : { profile, needs, heading: shelter.id, previous: route.geometry.coordinates[0] };
  }

  private async recover({ reason, message }: Refused, here: Fix): Promise<Remark | undefined> {
    const { guidance, pending, stop, token } = this.memory.read();
    if (pending) {
      this.memory.write({ pending: undefined });
      return (await this.refresh(here)) ?? "not-registered";
    }
    if (reason === "unregistered" && token) {
      this.endRegistration();
      return guidance?.instruction.arrived ? undefined : this.refresh(here);
    }
    // One wild fix must not take the way from someone who has it.
    if (reason === "too-far" && guidance && metresBetween(here.position, guidance.origin.position) > MOVED_METRES) {
      await this.refresh();
      return "too-far";
    }
    this.memory.write({ stop: { reason, detail: message } });
    this.announce(guidance && !stop ? ["stopped"] : []);
    return undefined;
  }

  /** Hinan has purged the registration. Someone who had arrived needs no more directions. */
  private endRegistration(): void {
    const instruction = this.memory.read().guidance?.instruction;
    if (instruction?.arrived) {
      this.memory.erase();
    } else {
      this.forgetRegistration();
      this.announce(instruction?.held ? ["hold-lost"] : []);
    }
  }

  private forgetRegistration(): void {
    const { guidance } = this.memory.read();
    const unregistered = { size: undefined, held: undefined, arrived: undefined };
    this.memory.write({
      token: undefined,
      guidance: guidance && { ...guidance, etag: undefined, instruction: { ...guidance.instruction, ...unregistered } },
    });
  }

  private adopt({ instruction, etag, language }: Answer, origin: Fix): void {
    const { guidance: known, profile, needs, stop } = this.memory.read();
    this.memory.write({
      guidance: { instruction, etag, language, origin, profile, needs, confirmedAt: Date.now() },
      stop: undefined,
    });
    const moved = known !== undefined && metresBetween(known.origin.position, origin.position) > 0;
    const changes = known ? changesBetween(known.instruction, instruction, moved) : [];
    this.announce(known && stop ? ["resumed", ...changes] : changes);
  }

  private announce(changes: Change[]): void {
    if (changes.length > 0) {
      this.memory.write({ unread: withNews(this.memory.read().unread, changes) });
      this.alarm();
    }
  }
}
