/** The entry of the bundle with which the build compiles the library. It holds the compiler and none of the runtime. */
import { storeUnit } from "../../compiler/stored-unit.ts";
import { compileTree } from "./syntax/compiler/compile.ts";
import type { Literals } from "./syntax/grammar/parser.ts";
import { parse } from "./syntax/parse.ts";

function refuse(reason: string): never {
  throw new Error(reason);
}

const asciiOnly = (bytes: string): string => (/\P{ASCII}/u.test(bytes) ? refuse("a literal needs a codec") : bytes);

const literals: Literals = {
  decode: asciiOnly,
  // The library is in UTF-8 or Latin-1, whose bytes reach the parser as they are.
  restore: (bytes) => bytes,
  lookupCharacterName: () => refuse("a literal needs the names of characters"),
};

/** Throws for a source whose compilation would need the interpreter, or have an effect on it. */
export function precompile(source: string, isCompact: boolean): string {
  return storeUnit(
    compileTree(parse(source, { mode: "exec", literals }), (_category, message) => refuse(message), { isCompact }),
  );
}
