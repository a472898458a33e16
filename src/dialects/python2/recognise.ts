/** The entry of a small bundle that 3.13 loads only to explain a `SyntaxError`, so that its engine holds none of 2.7. */
import { SourceError } from "../../syntax/source-error.ts";
import { compileTree } from "./syntax/compiler/compile.ts";
import type { Literals } from "./syntax/grammar/parser.ts";
import { parse } from "./syntax/parse.ts";

/** Whether a module is well formed in 2.7. It may be given as text or as bytes. */
export function parsesAsPython2(source: string): boolean {
  const literals: Literals = { decode: (bytes) => bytes, restore: (bytes) => bytes, lookupCharacterName: () => 0 };
  try {
    compileTree(parse(source.replace(/^(?:\ufeff|\xef\xbb\xbf)/, ""), { mode: "exec", literals }), () => {});
    return true;
  } catch (thrown) {
    if (thrown instanceof SourceError) return false;
    throw thrown;
  }
}
