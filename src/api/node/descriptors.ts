/** The child's standard input carries nothing. It closes when the caller's process ends, however that ends. */
export const LIFELINE = 0;
/** The descriptor that carries the messages, both ways. */
export const MESSAGES = 3;
/** What the child writes to standard error before it ends itself for being too large. */
export const OUT_OF_MEMORY = "out of memory";
