/** The words that the child's two threads share. Sizes are in megabytes. */
export const Gauge = {
  /** The memory limit of the program that is running, or 0 if there is none. */
  limit: 0,
  /** The size of the process at which it ends itself. */
  ceiling: 1,
  /** Its size when it was last measured. */
  size: 2,
} as const;

export const MEGABYTE = 2 ** 20;
