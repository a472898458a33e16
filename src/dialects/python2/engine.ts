/** The entry of the bundle for Python 2.7. */
import { engineFor } from "../../engine.ts";
import { loadNow } from "../../runtime/chunks.ts";
import { python2Parts } from "./parts.ts";

export const { run, embed, witness, signal } = engineFor({ parts: python2Parts }, () =>
  loadNow(import("./guest.ts")).makeGuest(),
);
