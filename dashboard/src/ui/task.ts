import { type Api, KeyRefused, type Watcher } from "../api/client";
import { t } from "../session/language";
import { fill, row } from "./blocks";
import { button } from "./controls";
import { el } from "./dom";
import { said } from "./remarks";

interface Host {
  api: Api;
  signal: AbortSignal;
  fail: (error: unknown) => void;
}

/** The place beside a control that shows its work: a progress bar, a way to cancel, and why it failed. */
export class Task {
  readonly element = el("div", { className: "task stack", role: "status" });
  private readonly bar = el("progress", { max: 1, ariaLabel: t("Progress", "進捗") });
  private readonly cancel = button(
    t("Cancel", "中止"),
    () => {
      this.cancelJob();
    },
    "quiet",
  );
  private jobId: string | undefined;
  private running = 0;

  constructor(private readonly host: Host) {}

  /** Runs some work, unless earlier work is still running. A second press must not start a second job. */
  run(label: string, work: () => Promise<void>): void {
    if (this.running === 0) {
      void this.attempt(label, work);
    }
  }

  /** Runs some work at once, and resolves when it has ended or its failure is showing. */
  async attempt(label: string, work: () => Promise<void>): Promise<void> {
    this.running++;
    this.bar.removeAttribute("value");
    this.cancel.hidden = true;
    this.element.ariaBusy = "true";
    fill(this.element, row(el("span", {}, `${label}…`), this.cancel), this.bar);
    try {
      await work();
      fill(this.element);
    } catch (error) {
      this.showFailure(error);
    } finally {
      this.element.ariaBusy = String(--this.running > 0);
    }
  }

  /** A job, whose progress shows here. */
  async job<T>(method: string, path: string, body: object, watch?: Watcher<T>): Promise<T> {
    return this.host.api.job<T>(method, path, body, (job) => {
      this.jobId = job.id;
      this.cancel.hidden = false;
      this.bar.value = job.progress;
      watch?.(job);
    });
  }

  private cancelJob(): void {
    this.host.api.delete(`/jobs/${this.jobId ?? ""}`).catch((error: unknown) => {
      this.showFailure(error);
    });
  }

  private showFailure(error: unknown): void {
    if (error instanceof KeyRefused) {
      this.host.fail(error);
    } else if (!this.host.signal.aborted) {
      fill(
        this.element,
        el("p", { className: "failure", role: "alert" }, said(error instanceof Error ? error.message : String(error))),
      );
    }
  }
}
