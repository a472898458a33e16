/** Changes to CPython's library, made at build time: for each module, pairs of an exact text and its replacement. */
export const edits = {};
