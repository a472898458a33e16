/** In a browser a sandbox is a worker. */
import type { Channel, ChannelListener, Platform } from "../platform.ts";
import type { Engines } from "../sandbox/surroundings.ts";
import type { Catalogue } from "./catalogue.ts";
import { DownloadedEngines } from "./engines.ts";
import { type Letter, questionName, SCOPE_QUERY } from "./mailbox.ts";
import type { Greeting } from "./worker.ts";

/** The build writes this out with a `new URL` for each file, which is how a bundler knows to carry it along. */
declare function locateFiles(): Catalogue & { readonly worker: string };

/** A browser that has not started the service worker by then is taken to have none. */
const PATIENCE_MILLISECONDS = 10_000;

let mailbox: Promise<ServiceWorkerRegistration | undefined> | undefined;
let engines: Engines | undefined;

async function registerMailbox(script: string): Promise<ServiceWorkerRegistration> {
  const registration = await navigator.serviceWorker.register(script, { scope: script + SCOPE_QUERY });
  const newest = registration.installing ?? registration.waiting ?? registration.active;
  while (newest !== null && newest.state !== "activated" && newest.state !== "redundant") {
    await new Promise((resolve) => newest.addEventListener("statechange", resolve, { once: true }));
  }
  return registration;
}

/** Without a mailbox a program still runs, until it asks a question. */
function openMailbox(script: string): Promise<ServiceWorkerRegistration | undefined> {
  mailbox ??= new Promise((resolve) => {
    registerMailbox(script).then(resolve, () => resolve(undefined));
    setTimeout(resolve, PATIENCE_MILLISECONDS);
  });
  return mailbox;
}

class WorkerChannel implements Channel {
  private readonly name = crypto.getRandomValues(new Uint32Array(4)).join("");
  private readonly worker: Promise<Worker | undefined>;
  private mailbox: ServiceWorkerRegistration | undefined = undefined;
  private answerCount = 0;

  constructor(
    listener: ChannelListener,
    readonly takesQuestions: boolean,
  ) {
    const lose = (reason: string): undefined => void listener.lose({ isOutOfMemory: false, reason });
    this.worker = this.start(listener, lose).catch((error) => lose(String(error)));
  }

  private async start(listener: ChannelListener, lose: (reason: string) => void): Promise<Worker> {
    const { worker: script, ...catalogue } = locateFiles();
    this.mailbox = this.takesQuestions ? await openMailbox(script) : undefined;
    const worker = new Worker(this.mailbox === undefined ? script : script + SCOPE_QUERY);
    worker.addEventListener("message", ({ data }) => listener.receive(data));
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      lose(event.message ?? `${script} could not be loaded`);
    });
    const greeting: Greeting = { name: this.name, catalogue };
    worker.postMessage(greeting);
    return worker;
  }

  request(line: string): void {
    void this.worker.then((worker) => worker?.postMessage(line));
  }

  answer(answer: string): void {
    const letter: Letter = { question: questionName(this.name, this.answerCount++), answer };
    this.mailbox?.active?.postMessage(letter);
  }

  /** A worker holds no page open. */
  setBusy(): void {}

  end(): void {
    void this.worker.then((worker) => worker?.terminate());
  }
}

export const platform: Platform = {
  coreCount: () => navigator.hardwareConcurrency || 2,
  openChannel: (listener, takesQuestions) => new WorkerChannel(listener, takesQuestions),
  engines() {
    engines ??= new DownloadedEngines(locateFiles());
    return engines;
  },
};
