/** The entry of the bundle for Python 2.7. */
import { engineFor } from "../../engine.ts";
import { python2Parts } from "./parts.ts";

export const { run, signal } = engineFor({ parts: python2Parts });
