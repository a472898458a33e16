/** The one piece of Python that may be running, and the line that says how it is doing. */
import { element } from "../dom.ts";

export class Activity {
  readonly element = element("p", { class: "status", role: "status" }, "Ready");
  private controller: AbortController | undefined = undefined;
  private ending: Promise<void> = Promise.resolve();
  private readonly listeners: (() => void)[] = [];

  get isBusy(): boolean {
    return this.controller !== undefined;
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Stops whatever is running, lets it tidy up, and then does the work, which gives the status to end on. */
  perform(status: string, work: (signal: AbortSignal) => Promise<string>): Promise<void> {
    this.stop();
    const controller = new AbortController();
    this.controller = controller;
    this.say(status);
    this.ending = this.ending.then(async () => {
      const outcome = controller.signal.aborted ? "Stopped" : await work(controller.signal).catch(unexpected);
      if (this.controller !== controller) return;
      this.controller = undefined;
      this.say(outcome);
    });
    return this.ending;
  }

  stop(): void {
    this.controller?.abort();
  }

  async whileSaying<Result>(status: string, waiting: Promise<Result>): Promise<Result> {
    const { controller } = this;
    const before = this.element.textContent;
    this.say(status);
    const result = await waiting;
    if (this.controller === controller && !controller?.signal.aborted) this.say(before);
    return result;
  }

  private say(status: string): void {
    this.element.textContent = status;
    this.element.classList.toggle("busy", this.isBusy);
    for (const listener of this.listeners) listener();
  }
}

/** A fault of the page's own must not keep later runs from starting. */
function unexpected(error: unknown): string {
  reportError(error);
  return "Something went wrong in the playground";
}
