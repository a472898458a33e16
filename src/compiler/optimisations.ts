/**
 * No optimisation may change an answer. `AMPHIS_PLAIN` switches them off, in the compiler and in the runtime, so that
 * any program can be run both ways.
 */
export const optimisations = { areOn: true };
