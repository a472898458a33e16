/**
 * How a worker waits for the page, without the headers that shared memory needs.
 *
 * The worker makes a blocking request, and a service worker holds it until the page posts the answer. The service
 * worker's scope is the worker's own address, so it never sees the page's requests or meets the page's own one.
 */
import { getNow } from "./engines.ts";

/** Added to the address of a worker that is to be served. */
export const SCOPE_QUERY = "?waiting";
export const CANNOT_WAIT =
  "the program asked for input or called a JavaScript function, which in a browser needs a service worker: " +
  "serve the page over HTTPS or from localhost";

const QUESTION = "&question=";
const HEADER = "Amphis-Mailbox";
/** A browser ends a service worker that holds a request for long, so the worker is told to ask again. */
const HOLD_MILLISECONDS = 5000;

export interface Letter {
  readonly question: string;
  readonly answer: string;
}

/** Both ends count a worker's questions, so the name need not be sent. */
export function questionName(worker: string, count: number): string {
  return `${worker}-${count}`;
}

/** In the worker. Gives undefined if no service worker is there. */
export function collectAnswer(question: string): string | undefined {
  for (;;) {
    const request = getNow(location.href + QUESTION + question);
    const state = request.getResponseHeader(HEADER);
    if (state !== "empty") return state === null ? undefined : request.responseText;
  }
}

/** In the service worker. */
export function serveMailbox(scope: ServiceWorkerGlobalScope): void {
  const answers = new Map<string, string>();
  const wakers = new Map<string, () => void>();

  async function respond(question: string): Promise<Response> {
    if (!answers.has(question)) {
      await new Promise<void>((wake) => {
        wakers.set(question, wake);
        setTimeout(wake, HOLD_MILLISECONDS);
      });
    }
    const answer = answers.get(question);
    for (const table of [answers, wakers]) table.delete(question);
    return new Response(answer, { headers: { [HEADER]: answer === undefined ? "empty" : "full" } });
  }

  scope.addEventListener("install", () => void scope.skipWaiting());
  scope.addEventListener("message", (event) => {
    const { question, answer }: Letter = event.data;
    answers.set(question, answer);
    wakers.get(question)?.();
  });
  scope.addEventListener("fetch", (event) => {
    const question = event.request.url.split(QUESTION).at(1);
    if (question !== undefined) event.respondWith(respond(question));
  });
}
