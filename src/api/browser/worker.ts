/** The worker that runs Python. The same file is the service worker, so that a bundler has only one script to carry. */
import type { Report } from "../sandbox/messages.ts";
import { Runner } from "../sandbox/runner.ts";
import { pause } from "../sandbox/surroundings.ts";
import type { Catalogue } from "./catalogue.ts";
import { DownloadedEngines } from "./engines.ts";
import { CANNOT_WAIT, collectAnswer, questionName, serveMailbox } from "./mailbox.ts";

declare const self: DedicatedWorkerGlobalScope | ServiceWorkerGlobalScope;

/** The first message. All others are requests. */
export interface Greeting {
  readonly name: string;
  readonly catalogue: Catalogue;
}

function runnerFor({ name, catalogue }: Greeting): Runner {
  let questionCount = 0;
  return new Runner({
    // A program that could catch a failed download would go on to give another answer than it does elsewhere.
    engines: new DownloadedEngines(catalogue, giveUp),
    send: (report) => postMessage(report),
    receive: () => collectAnswer(questionName(name, questionCount++)) ?? giveUp(CANNOT_WAIT),
  });
}

function giveUp(reason: string): never {
  const report: Report = { kind: "broken", reason };
  postMessage(JSON.stringify(report));
  for (;;) pause(1);
}

function serveRequests(scope: DedicatedWorkerGlobalScope): void {
  let runner: Runner | undefined;
  scope.addEventListener("message", ({ data }) => {
    if (runner === undefined) runner = runnerFor(data);
    else runner.serve(data);
  });
}

if ("skipWaiting" in self) serveMailbox(self);
else serveRequests(self);
