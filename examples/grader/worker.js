/** Grades submissions until it is stopped. Start one on each machine. */
import { availableParallelism } from "node:os";
import { Worker } from "bullmq";
import { grade } from "./grade.js";
import { connectionTo, QUEUE_NAME } from "./queue.js";

/** A worker renews its lock on a job while it lives. If the lock runs out, the job goes back to the queue. */
const lockDuration = Number(process.env.LOCK_SECONDS ?? 30) * 1000;

const worker = new Worker(QUEUE_NAME, (job) => grade(job.data), {
  connection: connectionTo(),
  concurrency: availableParallelism(),
  lockDuration,
  stalledInterval: lockDuration,
  maxStalledCount: 10,
});

worker.on("active", (job) => console.log(`grading ${job.name}`));
worker.on("completed", (job) => console.log(`graded ${job.name}`));
worker.on("failed", (job, error) => console.error(`could not grade ${job?.name}: ${error.message}`));
worker.on("error", (error) => console.error(error.message || error.code));
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => worker.close());
