/** The entry of the bundle with which the build compiles the library. It holds the compiler and none of the runtime. */
import { compileTree } from "../../compiler/compile.ts";
import { storeUnit } from "../../compiler/stored-unit.ts";
import { parse } from "../../syntax/parse.ts";
import { hasSurrogateUnits } from "../../text/code-points.ts";

function refuse(reason: string): never {
  throw new Error(reason);
}

/** Throws for a source whose compilation would have an effect on the interpreter. */
export function precompile(source: string, isCompact: boolean): string {
  if (hasSurrogateUnits(source)) refuse("it has characters that must be admitted at run time");
  const warn = (_category: string, message: string): void => refuse(message);
  return storeUnit(compileTree(parse(source, { mode: "exec", warn }), { warn, source, isCompact }));
}
