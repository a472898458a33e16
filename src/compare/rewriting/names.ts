/** The names that rewritten code uses. `lib/python3/_rewritten.py` defines the first two. */
export const PRINT = "__print__";
export const RAISE = "__raise__";
/** Names a value that is still to be unpacked into a target. */
export const packedName = (position: number): string => `__packed_${position}__`;
export const isPackedName = (name: string): boolean => /^__packed_\d+__$/.test(name);
