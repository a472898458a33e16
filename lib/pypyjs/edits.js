/**
 * Changes to the 2.7 library, made at build time: for each module, pairs of an exact text and its replacement.
 * NOTICE summarises them.
 */

import { containerEdits } from "./container-edits.js";

export const edits = {
  ...containerEdits,
};
