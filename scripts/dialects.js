/** What the build needs to know about each dialect. Paths start at the root of the project. */
export const DIALECTS = [
  {
    name: "3.13",
    engine: "src/dialects/python3/engine.ts",
    guest: "dialects-python3-guest.js",
    precompiler: "src/dialects/python3/precompile.ts",
    library: "lib",
    warmUp: "scripts/warm-up.py",
  },
  {
    name: "2.7",
    engine: "src/dialects/python2/engine.ts",
    guest: "dialects-python2-guest.js",
    precompiler: "src/dialects/python2/precompile.ts",
    library: "lib-2.7",
    warmUp: "scripts/warm-up-2.7.py",
  },
];
