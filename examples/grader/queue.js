/** The queue that submitters and workers share. */
import { Queue, QueueEvents } from "bullmq";

export const QUEUE_NAME = "submissions";

export function connectionTo(url = process.env.REDIS_URL ?? "redis://127.0.0.1:6379") {
  return { url };
}

const A_DAY = 24 * 60 * 60;
/** A bad submission is a result and not a failure, so only trouble on a worker's machine is ever tried again. */
const JOB_OPTIONS = { attempts: 3, backoff: { type: "exponential", delay: 1000 }, removeOnComplete: { age: A_DAY } };

export class Submissions {
  constructor(connection = connectionTo()) {
    this.queue = new Queue(QUEUE_NAME, { connection, defaultJobOptions: JOB_OPTIONS });
    // Every submission that is being waited for listens to both.
    this.events = new QueueEvents(QUEUE_NAME, { connection });
    for (const emitter of [this.queue, this.events]) emitter.setMaxListeners(0);
  }

  /** Resolves when some worker has graded it. */
  async submit(name, { solution, tests }) {
    await this.events.waitUntilReady();
    const job = await this.queue.add(name, { solution, tests });
    return job.waitUntilFinished(this.events);
  }

  async close() {
    await Promise.all([this.queue.close(), this.events.close()]);
  }
}
