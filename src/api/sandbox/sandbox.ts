import { platform } from "../node/platform.ts";
import type { Channel } from "../platform.ts";
import type { Condition } from "./messages.ts";
import { type Completion, type Order, Supervision } from "./supervision.ts";

/**
 * A child process or a worker, which takes one order at a time. It is ended unless the program comes to its own end.
 */
export class Sandbox {
  isEnded = false;
  condition: Condition | undefined = undefined;
  private readonly channel: Channel;
  private current: Supervision | undefined = undefined;

  constructor(takesQuestions: boolean) {
    this.channel = platform.openChannel(
      {
        receive: (report) => this.current?.receive(report),
        lose: (cause) => {
          this.current?.lose(cause);
          this.end();
        },
      },
      takesQuestions,
    );
  }

  get takesQuestions(): boolean {
    return this.channel.takesQuestions;
  }

  async perform(order: Order): Promise<Completion> {
    order.signal?.throwIfAborted();
    const supervision = new Supervision(order, this.channel);
    this.current = supervision;
    this.channel.request(order.exchange.request);
    this.channel.setBusy(true);
    if (this.condition?.readyFor === order.exchange.dialect) supervision.startClock();
    try {
      return await supervision.outcome;
    } finally {
      this.current = undefined;
      this.condition = supervision.condition;
      if (this.condition === undefined) this.end();
      else this.channel.setBusy(false);
    }
  }

  end(): void {
    this.current?.fail(new Error("the session was closed"));
    if (!this.isEnded) this.channel.end();
    this.isEnded = true;
  }
}
