import { type CodeUnit, type CompiledBody, EXPECTS_FAILURE } from "../../compiler/unit.ts";
import { CodeType, PyCode } from "../../runtime/calls/code.ts";
import { str, toSize } from "../../runtime/conversions.ts";
import { unexpectedKeywordError } from "../../runtime/define/builtin.ts";
import { comparisons, type Member, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { notImplementedError, valueError } from "../../runtime/exceptions/errors.ts";
import { addressOf, hashItems, wholeHash } from "../../runtime/hash.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { NotImplemented, PyTuple, tupleOf } from "../../runtime/values.ts";
import { equalityOnly, readOnly } from "../object/arguments.ts";
import { textArgument } from "../str/arguments.ts";
import { codeFlags, ITERABLE_COROUTINE } from "./code-flags.ts";

/** CPython's instructions take two bytes, and its library halves an offset to index `co_positions`. */
export const BYTES_PER_SITE = 2;

export function offsetOf(site: number): number {
  return (site & ~EXPECTS_FAILURE) * BYTES_PER_SITE;
}

function unavailable(what: string): never {
  throw notImplementedError(`${what} is not available, because code is compiled to JavaScript and not to bytecode`);
}

function bytecodeAttribute(name: string): Member<PyCode> {
  return { get: () => unavailable(name) };
}

function eachSite(code: PyCode, describe: (site: number) => Value[]): Value {
  const length = code.compiled.spans.length / 4;
  return iterate(tupleOf(Array.from({ length }, (_, site) => new PyTuple(describe(site)))));
}

function movedDown(body: CompiledBody, lines: number): CompiledBody {
  return { ...body, spans: body.spans.map((number, index) => (index % 2 === 0 ? number + lines : number)) };
}

function changeUnit(code: PyCode, attribute: string, value: Value): Partial<CodeUnit> {
  const subject = `replace() argument '${attribute}'`;
  if (attribute === "co_name") return { name: textArgument(value, subject) };
  if (attribute === "co_qualname") return { qualifiedName: textArgument(value, subject) };
  if (attribute === "co_firstlineno") {
    const firstLine = toSize(value);
    if (firstLine < 0) throw valueError("co_firstlineno must be a positive integer");
    return { firstLine, body: () => movedDown(code.compiled, firstLine - code.unit.firstLine) };
  }
  if (attribute === "co_flags" && ((toSize(value) ^ codeFlags(code.unit)) & ~ITERABLE_COROUTINE) === 0) {
    return { isIterableCoroutine: (toSize(value) & ITERABLE_COROUTINE) !== 0 };
  }
  if (attribute.startsWith("co_") && CodeType.attributes.has(attribute)) unavailable(`replacing ${attribute}`);
  throw unexpectedKeywordError("replace", attribute, []);
}

const replace: Member<PyCode> = {
  signature: "**changes",
  doc: "A copy with another name, qualified name, filename or first line.",
  arityError: () => "replace() takes no positional arguments",
  call(code, changes: PyDict) {
    const filename = textArgument(changes.delete("co_filename") ?? code.filename, "replace() argument 'co_filename'");
    const unit = { ...code.unit, body: () => code.compiled };
    changes.forEach((attribute, value) => {
      Object.assign(unit, changeUnit(code, str(attribute), value));
    });
    return new PyCode(unit, filename, code.linker);
  },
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
