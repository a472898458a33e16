/** Globals, and the names of module and class bodies. */
import type { Span } from "../../syntax/tree.ts";
import { UNBOUND } from "../type-set.ts";
import type { Site } from "./guards.ts";
import { type Output, quote } from "./output.ts";

function cellOf(output: Output, name: string): string {
  return output.pinned(output.hoist(`G.cell(${quote(name)})`, "c"));
}

/** A method that misses a name may have meant an attribute of `self`, and the traceback will want to say so. */
export function selfOf({ unit }: Output): string[] {
  return unit.variableNames[0] === "self" && unit.positionalCount > 0 && !unit.cellNames.includes("self") ? ["v0"] : [];
}

export function emitLoadGlobal(output: Output, name: string, inNamespace: boolean, span: Span): string {
  const slow = output.at(
    span,
    output.call(
      inNamespace ? "loadName" : "loadGlobal",
      inNamespace ? "n" : "void 0",
      "G",
      output.text(name),
      ...selfOf(output),
    ),
  );
  if (!output.isHot || (inNamespace && output.unit.kind === "class")) return slow;
  const own = `${cellOf(output, name)}.value`;
  const quick = output.boundGlobals.has(name)
    ? own
    : `${own}??${output.pinned(output.hoist(`link.builtinCell(${quote(name)})`, "c"))}.value`;
  return `(${inNamespace ? "n===void 0&&" : ""}(x=${quick})!==void 0?x:${slow})`;
}

export function emitStoreGlobal({ output, operands: [value], span }: Site, name: string, inNamespace: boolean): string {
  const slow = output.at(
    span,
    output.call("storeName", inNamespace ? "n" : "void 0", "G", output.text(name), value.code),
  );
  if (!output.isHot || (inNamespace && output.unit.kind === "class")) return slow;
  const cell = `${cellOf(output, name)}.value`;
  return `(${inNamespace ? "n===void 0&&" : ""}${cell}!==void 0?${cell}=${value.code}:${slow})`;
}

export function emitCheckBound({ output, operands: [value], span }: Site, name: string, isFree: boolean): string {
  if ((value.types & UNBOUND) === 0) return "";
  return `if(${value.code}===void 0)throw ${output.at(span, output.call(isFree ? "unboundFree" : "unboundLocal", output.text(name)))};`;
}
