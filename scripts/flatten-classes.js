/**
 * Takes `super()` out of the classes that extend one with no state of its own, and links their prototypes instead.
 *
 * The call does nothing, yet it makes a constructor too long for V8 to inline everywhere, and one that is not inlined
 * makes a tuple or a float several times more slowly.
 */
import { readFileSync } from "node:fs";

const STATELESS = ["PyObject", "Driven", "MethodLike", "NativeDescriptor"].join("|");
/** Biome puts the closing brace of a top-level class, and no other, at the start of a line. */
const CLASS = new RegExp(
  `^((?:export )?(?:abstract )?class \\w+) extends (${STATELESS})( [^{\\n]*)?\\{\\n([^]*?)^\\}`,
  "gm",
);

function flattened(_, head, base, interfaces, members) {
  const link = `static { Object.setPrototypeOf(this.prototype, ${base}.prototype); }`;
  return `${head}${interfaces}{${link}\n${members.replace("super();", "")}}`;
}

export const flattenClasses = {
  name: "flatten classes",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(CLASS, flattened),
      loader: "ts",
    }));
  },
};
