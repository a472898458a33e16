/** The entry of the bundle for Python 3.13. */
import { engineFor } from "../../engine.ts";
import { loadNow } from "../../runtime/chunks.ts";
import { python3Parts } from "./parts.ts";

export const { run, embed, witness, signal } = engineFor({ parts: python3Parts }, () =>
  loadNow(import("./guest.ts")).makeGuest(),
);
