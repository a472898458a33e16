/** `code.replace`, for the changes that need no bytecode. */
import type { CodeUnit, CompiledBody } from "../../compiler/unit.ts";
import { getAttribute } from "../../runtime/attributes/get.ts";
import { CodeType, PyCode } from "../../runtime/calls/code.ts";
import { repr, str, toSize } from "../../runtime/conversions.ts";
import { unexpectedKeywordError } from "../../runtime/define/builtin.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { PyTuple } from "../../runtime/values.ts";
import { wrongArgument } from "../object/arguments.ts";
import { textArgument } from "../str/arguments.ts";
import { unavailable } from "./bytecode.ts";
import { codeFlags, ITERABLE_COROUTINE } from "./code-flags.ts";

/** Equality would take 1 for 1.0. */
function isSame(old: Value, given: Value): boolean {
  return old === given || repr(old) === repr(given);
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
  const isKnown = attribute.startsWith("co_") && CodeType.attributes.has(attribute);
  if (!isKnown) throw unexpectedKeywordError("replace", attribute, []);
  return isSame(getAttribute(code, attribute), value) ? {} : unavailable(`replacing ${attribute}`);
}

/** The nested code that a new `co_consts` asks for. The compiled parent still hands each the same cells. */
function childrenAmong(code: PyCode, constants: Value): PyCode[] {
  if (!(constants instanceof PyTuple)) throw wrongArgument("replace() argument 'co_consts'", "tuple", constants);
  const old = collect(getAttribute(code, "co_consts"));
  const fits = (was: Value, given: Value): boolean =>
    was instanceof PyCode && given instanceof PyCode
      ? was.unit.freeNames.length === given.unit.freeNames.length
      : isSame(was, given);
  if (old.length !== constants.items.length || !old.every((was, index) => fits(was, constants.items[index]))) {
    unavailable("replacing a constant other than nested code");
  }
  return code.children.map((child) => {
    const given = constants.items[old.indexOf(child)];
    return given instanceof PyCode ? given : child;
  });
}

export function replaced(code: PyCode, changes: PyDict): PyCode {
  const filename = textArgument(changes.delete("co_filename") ?? code.filename, "replace() argument 'co_filename'");
  const constants = changes.delete("co_consts");
  const unit = { ...code.unit, body: () => code.compiled };
  changes.forEach((attribute, value) => {
    Object.assign(unit, changeUnit(code, str(attribute), value));
  });
  if (constants !== undefined) return new PyCode(unit, filename, code.linker, childrenAmong(code, constants));
  return new PyCode(unit, filename, code.linker, filename === code.filename ? code.children : undefined);
}
