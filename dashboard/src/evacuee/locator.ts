import type { Position } from "./geometry";

export interface Fix {
  position: Position;
  accuracyMetres: number;
  at: number;
}

/** A fix worse than this may be on the wrong street. */
export const ROUGH_METRES = 100;

export class NoLocation extends Error {
  constructor(readonly reason: "denied" | "unavailable" | "insecure") {
    super(reason);
  }
}

const OPTIONS: PositionOptions = { enableHighAccuracy: true, maximumAge: 5000 };

function fixOf({ coords }: GeolocationPosition): Fix {
  return { position: [coords.longitude, coords.latitude], accuracyMetres: coords.accuracy, at: Date.now() };
}

/** The phone's position. */
export class Locator {
  /** The newest fix since the page opened. */
  latest?: Fix;
  private watch?: number;

  constructor(private readonly moved: () => void) {}

  async find(): Promise<void> {
    if (!isSecureContext) {
      throw new NoLocation("insecure");
    }
    // A browser may leave a single request unanswered while a watch is running.
    this.follow(false);
    this.latest = await new Promise<Fix>((resolve, reject) => {
      navigator.geolocation.getCurrentPosition(
        (found) => {
          resolve(fixOf(found));
        },
        (error) => {
          reject(new NoLocation(error.code === error.PERMISSION_DENIED ? "denied" : "unavailable"));
        },
        { ...OPTIONS, timeout: 20_000 },
      );
    });
  }

  /** Starts or stops following the walker. A lost signal needs no handling: the page says how old its position is. */
  follow(wanted: boolean): void {
    if (wanted) {
      this.watch ??= navigator.geolocation.watchPosition(this.take, null, OPTIONS);
    } else if (this.watch !== undefined) {
      navigator.geolocation.clearWatch(this.watch);
      this.watch = undefined;
    }
  }

  private readonly take = (found: GeolocationPosition) => {
    const fix = fixOf(found);
    if (!this.latest || fix.accuracyMetres <= Math.max(ROUGH_METRES, this.latest.accuracyMetres)) {
      this.latest = fix;
      this.moved();
    }
  };
}
