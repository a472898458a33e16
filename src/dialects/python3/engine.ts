/** The entry of the bundle for Python 3.13. */
import { engineFor } from "../../engine.ts";
import { python3Parts } from "./parts.ts";

export const { run, signal } = engineFor({ parts: python3Parts });
