/** The bits of `compile`'s flags that need more than the usual path. */
export const CompileFlag = {
  keepBlocksOpen: 0x200,
  onlyTree: 0x400,
  typeComments: 0x1000,
  topLevelAwait: 0x2000,
  incompleteInput: 0x4000,
  optimizedTree: 0x8000,
  diamond: 0x400000,
} as const;
