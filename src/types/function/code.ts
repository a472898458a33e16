import { EXPECTS_FAILURE } from "../../compiler/unit.ts";
import type { Pools } from "../../modules/ast/pools.ts";
import { CodeType, PyCode } from "../../runtime/calls/code.ts";
import { loadNow } from "../../runtime/chunks.ts";
import { comparisons, type Member, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { addressOf, hashItems, wholeHash } from "../../runtime/hash.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { NotImplemented, PyTuple, tupleOf } from "../../runtime/values.ts";
import { equalityOnly, readOnly } from "../object/arguments.ts";
import { unavailable } from "./bytecode.ts";
import { codeFlags } from "./code-flags.ts";

/** CPython's instructions take two bytes, and its library halves an offset to index `co_positions`. */
export const BYTES_PER_SITE = 2;

export function offsetOf(site: number): number {
  return (site & ~EXPECTS_FAILURE) * BYTES_PER_SITE;
}

function bytecodeAttribute(name: string): Member<PyCode> {
  return { get: () => unavailable(name) };
}

function eachSite(code: PyCode, describe: (site: number) => Value[]): Value {
  const length = code.compiled.spans.length / 4;
  return iterate(tupleOf(Array.from({ length }, (_, site) => new PyTuple(describe(site)))));
}

const replace: Member<PyCode> = {
  signature: "**changes",
  doc: "A copy with another name, qualified name, filename, first line or nested code.",
  arityError: () => "replace() takes no positional arguments",
  call: (code, changes: PyDict) => loadNow(import("./code-replace.ts")).replaced(code, changes),
};

/** Everything but the filename and the qualified name, which CPython also leaves out. */
function essence(code: PyCode): string {
  const { unit, compiled, children } = code;
  const described = { ...unit, qualifiedName: "", body: [String(compiled.javascript), compiled.spans] };
  return JSON.stringify(described) + children.map(essence).join();
}

export const codeMethods = methods(CodeType, () => ({
  __new__: { signature: "*args, **kwargs", create: () => unavailable("making a code object from its parts") },
  __repr__: {
    call: (code) =>
      `<code object ${code.unit.name} at ${addressOf(code)}, file "${code.filename}", line ${code.unit.firstLine}>`,
  },
  __hash__: { call: ({ unit }) => wholeHash(hashItems([unit.name, unit.firstLine])) },
  ...comparisons<PyCode>((operator, code, other) =>
    other instanceof PyCode
      ? equalityOnly(operator, () => code === other || essence(code) === essence(other))
      : NotImplemented,
  ),
  co_lines: {
    doc: "The range of offsets and the line of each site.",
    call: (code) => eachSite(code, (site) => [offsetOf(site), offsetOf(site + 1), code.spanAt(site).line]),
  },
  co_positions: {
    doc: "The line, end line, column and end column of each site.",
    call: (code) =>
      eachSite(code, (site) => {
        const { line, endLine, column, endColumn } = code.spanAt(site);
        return [line, endLine, column, endColumn];
      }),
  },
  replace,
  __replace__: replace,
  co_argcount: readOnly(({ unit }) => unit.positionalCount),
  co_posonlyargcount: readOnly(({ unit }) => unit.positionalOnlyCount),
  co_kwonlyargcount: readOnly(({ unit }) => unit.keywordOnlyCount),
  co_flags: readOnly(({ unit }) => codeFlags(unit)),
  co_nlocals: readOnly(({ unit }) => unit.variableNames.length),
  co_filename: readOnly((code) => code.filename),
  co_name: readOnly(({ unit }) => unit.name),
  co_qualname: readOnly(({ unit }) => unit.qualifiedName),
  co_firstlineno: readOnly(({ unit }) => unit.firstLine),
  co_varnames: { get: ({ unit }) => tupleOf(unit.variableNames) },
  co_cellvars: { get: ({ unit }) => tupleOf(unit.cellNames) },
  co_freevars: { get: ({ unit }) => tupleOf(unit.freeNames) },
  ...Object.fromEntries(
    ["co_code", "co_consts", "co_names", "co_stacksize", "co_linetable", "co_exceptiontable", "co_lnotab"].map(
      (name) => [name, bytecodeAttribute(name)],
    ),
  ),
}));

const poolsOf = (code: PyCode): Pools => loadNow(import("../../modules/ast/pools.ts")).poolsOf(code);

export const codePoolMembers = methods(CodeType, () => ({
  co_consts: readOnly((code) => poolsOf(code).constants),
  co_names: readOnly((code) => poolsOf(code).names),
}));
