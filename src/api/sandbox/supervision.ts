/** Follows one request from outside the sandbox: keeps its time, answers its questions, and settles its promise. */
import { bareFailure } from "../../embedding/bare-failure.ts";
import type { Parcel } from "../../embedding/parcel.ts";
import { LimitError } from "../errors.ts";
import type { Exchange } from "../exchange.ts";
import type { Limits, RunResult } from "../options.ts";
import type { Channel, ChannelListener } from "../platform.ts";
import { unpacking } from "../values/unpack.ts";
import { Countdown } from "./countdown.ts";
import type { Answer, Condition, Report, Result } from "./messages.ts";

const SLICE_MILLISECONDS = 10;

export interface Order {
  readonly exchange: Exchange;
  readonly limits: Required<Limits>;
  readonly signal: AbortSignal | undefined;
}

export interface Completion extends RunResult {
  /** As the sandbox sent it. */
  readonly result: Result;
}

export class Supervision implements ChannelListener {
  readonly outcome: Promise<Completion>;
  /** Set when the sandbox has finished the request, and can take another. */
  condition: Condition | undefined = undefined;
  private hasStarted = false;
  private isSettled = false;
  private readonly countdown: Countdown;
  private resolve: (completion: Completion) => void = () => {};
  private reject: (reason: unknown) => void = () => {};
  private readonly abort = (): void => this.fail(this.order.signal?.reason);

  constructor(
    private readonly order: Order,
    private readonly channel: Channel,
  ) {
    this.countdown = new Countdown(order.limits.seconds, () => this.failAt("seconds"));
    this.outcome = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    order.signal?.addEventListener("abort", this.abort);
  }

  startClock(): void {
    this.hasStarted = true;
    this.countdown.resume();
  }

  receive(line: string): void {
    if (!this.isSettled) this.handle(line).catch((thrown) => this.fail(thrown));
  }

  lose({ isOutOfMemory, reason }: Parameters<ChannelListener["lose"]>[0]): void {
    this.condition = undefined;
    if (!this.hasStarted) this.fail(new Error(`the sandbox could not be started: ${reason}`));
    else if (isOutOfMemory) this.failAt("memoryMB");
    else {
      const failure = bareFailure("SystemError", `the interpreter ended unexpectedly: ${reason}`);
      this.fail(this.order.exchange.errorOf(failure, []));
    }
  }

  fail(reason: unknown): void {
    this.settle();
    this.reject(reason);
  }

  private settle(): void {
    this.isSettled = true;
    this.countdown.pause();
    this.order.signal?.removeEventListener("abort", this.abort);
  }

  private failAt(limit: keyof Limits): void {
    this.fail(new LimitError(limit, this.order.limits[limit], this.order.exchange.output));
  }

  private async handle(line: string): Promise<void> {
    const report: Report = JSON.parse(line);
    switch (report.kind) {
      case "started":
        return this.startClock();
      case "output":
        return this.order.exchange.takeOutput(report.pieces);
      case "limit":
        return this.failAt(report.limit);
      case "broken":
        throw new Error(report.reason);
      case "call":
        return this.answer(await this.call(report.number, report.args));
      case "input":
        return this.answer(await this.readInput());
      case "done":
        return this.conclude(report);
    }
  }

  private answer(answer: Answer): void {
    if (!this.isSettled) this.channel.answer(JSON.stringify(answer));
  }

  private async call(number: number, args: Parcel): Promise<Answer> {
    const { exchange } = this.order;
    const { value } = await this.unpack(args);
    try {
      return exchange.answerWithValue(await exchange.callFunction(number, value));
    } catch (thrown) {
      return exchange.answerWithError(thrown);
    }
  }

  private async readInput(): Promise<Answer> {
    this.countdown.pause();
    const given = await this.order.exchange.askForInput();
    if (!this.isSettled) this.countdown.resume();
    return this.order.exchange.answerWithInput(given);
  }

  private async conclude({ result, files, condition }: Extract<Report, { kind: "done" }>): Promise<void> {
    const { exchange } = this.order;
    const { value } = "value" in result ? await this.unpack(result.value) : { value: null };
    this.condition = condition;
    if ("failure" in result) throw exchange.errorOf(result.failure, files);
    this.settle();
    this.resolve({ ...exchange.resultOf(value, files), result });
  }

  /** The value is wrapped so that it is never mistaken for a promise. */
  private async unpack(parcel: Parcel): Promise<{ value: unknown }> {
    const steps = unpacking(parcel);
    let sliceEnd = performance.now() + SLICE_MILLISECONDS;
    for (let step = steps.next(); !this.isSettled; step = steps.next()) {
      if (step.done) return { value: step.value };
      if (performance.now() < sliceEnd) continue;
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
    throw new Error("the run has been stopped");
  }
}
