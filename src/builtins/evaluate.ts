/** `compile`, `eval` and `exec`. */

import { toPath } from "../codecs/file-names.ts";
import { checkEncodable } from "../codecs/utf-8.ts";
import { PyCode } from "../runtime/calls/code.ts";
import { NO_CELLS, runCode } from "../runtime/calls/function.ts";
import { loadNow } from "../runtime/chunks.ts";
import { isTrue, toSize } from "../runtime/conversions.ts";
import { functions } from "../runtime/define/builtin-function.ts";
import { PyDict } from "../runtime/dict.ts";
import { typeError, valueError } from "../runtime/exceptions/errors.ts";
import { callingFunction } from "../runtime/frames.ts";
import { type CompileOptions, interpreter } from "../runtime/interpreter.ts";
import type { Value } from "../runtime/object.ts";
import { fromHostText } from "../runtime/strings.ts";
import { None, PyCell, PyTuple, strValue, typeName, typeOf } from "../runtime/values.ts";
import { findBytes } from "../types/bytes/buffer.ts";
import { FUTURE_ANNOTATIONS } from "../types/function/code-flags.ts";
import { textArgument } from "../types/str/arguments.ts";
import { CompileFlag } from "./compile-flags.ts";
import { currentGlobals, currentLocals } from "./scope.ts";

type Source = string | Uint8Array;

/** The flags of the `__future__` features that are always on, and so change nothing. */
const SETTLED_FLAGS = 0x10 | 0x20000 | 0x40000 | 0x80000 | 0x100000 | 0x200000 | 0x800000;
const SPECIAL_FLAGS = Object.values(CompileFlag).reduce((all: number, flag) => all | flag, 0);

function findSource(source: Value): Source | undefined {
  const text = strValue(source);
  if (text !== undefined) checkEncodable(text);
  return text ?? findBytes(source);
}

function sourceOf(source: Value, functionName: string): Source {
  const content = findSource(source);
  if (content === undefined) throw typeError(`${functionName}() arg 1 must be a string, bytes or code object`);
  return content;
}

function withoutIndent(source: Source): Source {
  if (typeof source === "string") return source.replace(/^[ \t]+/, "");
  const start = source.findIndex((byte) => byte !== 0x20 && byte !== 0x09);
  return source.subarray(start < 0 ? source.length : start);
}

function inheritsFutureAnnotations(): boolean {
  return callingFunction()?.code.unit.futureAnnotations ?? false;
}

function codeOf(source: Value, mode: "eval" | "exec"): PyCode {
  if (source instanceof PyCode) return source;
  const content = sourceOf(source, mode);
  const options = { filename: "<string>", mode, futureAnnotations: inheritsFutureAnnotations() };
  return interpreter.services.compile(mode === "eval" ? withoutIndent(content) : content, options);
}

function isMapping(value: Value): boolean {
  return typeOf(value).lookup("__getitem__") !== undefined;
}

function mentions(code: PyCode, name: string): boolean {
  return code.unit.globalNames.includes(name);
}

function run(code: PyCode, givenGlobals: Value, givenLocals: Value, closure = NO_CELLS): Value {
  const globals = givenGlobals instanceof PyDict ? givenGlobals : currentGlobals();
  const impliedLocals = (): Value => (givenGlobals === None ? currentLocals((name) => mentions(code, name)) : globals);
  const locals = givenLocals === None ? impliedLocals() : givenLocals;
  globals.setDefault("__builtins__", interpreter.services.builtins);
  return runCode(code, globals, locals, closure);
}

function closureFor(code: PyCode, closure: Value): readonly PyCell[] {
  const count = code.unit.freeNames.length;
  if (count === 0) {
    if (closure !== None) throw typeError("cannot use a closure with this code object");
    return NO_CELLS;
  }
  const items = closure instanceof PyTuple ? closure.items : [];
  if (items.length === count && items.every((item) => item instanceof PyCell)) return items;
  throw typeError(`code object requires a closure of exactly length ${count}`);
}

function checkFlags(flags: number): void {
  if ((flags & ~(SETTLED_FLAGS | SPECIAL_FLAGS | FUTURE_ANNOTATIONS)) !== 0) {
    throw valueError("compile(): unrecognised flags");
  }
}

function checkedMode(mode: string, wantsTree: boolean): CompileOptions["mode"] {
  if (mode === "exec" || mode === "eval" || mode === "single") return mode;
  if (mode !== "func_type") {
    throw valueError(
      `compile() mode must be 'exec', 'eval'${wantsTree ? ", 'single' or 'func_type'" : " or 'single'"}`,
    );
  }
  if (!wantsTree) throw valueError("compile() mode 'func_type' requires flag PyCF_ONLY_AST");
  return "eval";
}

export const evaluationFunctions = functions({
  compile: {
    signature: "source, filename, mode, flags=0, dont_inherit=False, optimize=-1, *, _feature_version=-1",
    doc: "Compiles source into code for exec or eval. The mode is 'exec', 'eval' or 'single'.",
    call(source, path, modeName, flagBits, dontInherit, level, version) {
      const filename = fromHostText(toPath(path, "embedded null character").text);
      const mode = textArgument(modeName, "compile() argument 'mode'");
      const flags = toSize(flagBits);
      const optimize = toSize(level);
      checkFlags(flags);
      if (optimize < -1 || optimize > 2) throw valueError("compile(): invalid optimize value");
      const options: CompileOptions = {
        filename,
        mode: checkedMode(mode, (flags & CompileFlag.onlyTree) !== 0),
        futureAnnotations: (flags & FUTURE_ANNOTATIONS) !== 0 || (!isTrue(dontInherit) && inheritsFutureAnnotations()),
        optimize: optimize < 0 ? undefined : optimize,
      };
      const content = findSource(source);
      if (content !== undefined && (flags & SPECIAL_FLAGS) === 0) return interpreter.services.compile(content, options);
      const request = { ...options, flags, version: toSize(version), isFunctionType: mode === "func_type" };
      return loadNow(import("../modules/ast/compile.ts")).compileSpecially(content, source, request);
    },
  },
  eval: {
    signature: "source, /, globals=None, locals=None",
    doc: "The value of an expression, given as source or as code.",
    call(source, globals, locals) {
      if (locals !== None && !isMapping(locals)) throw typeError("locals must be a mapping");
      if (globals !== None && !(globals instanceof PyDict)) {
        throw typeError(
          isMapping(globals) ? "globals must be a real dict; try eval(expr, {}, mapping)" : "globals must be a dict",
        );
      }
      const code = codeOf(source, "eval");
      if (code.unit.freeNames.length > 0)
        throw typeError("code object passed to eval() may not contain free variables");
      return run(code, globals, locals);
    },
  },
  exec: {
    signature: "source, /, globals=None, locals=None, *, closure=None",
    doc: "Runs statements, given as source or as code.",
    call(source, globals, locals, closure) {
      if (globals !== None && !(globals instanceof PyDict)) {
        throw typeError(`exec() globals must be a dict, not ${typeName(globals)}`);
      }
      if (locals !== None && !isMapping(locals)) {
        throw typeError(`locals must be a mapping or None, not ${typeName(locals)}`);
      }
      if (closure !== None && !(source instanceof PyCode)) {
        throw typeError("closure can only be used when source is a code object");
      }
      const code = codeOf(source, "exec");
      run(code, globals, locals, closureFor(code, closure));
      return None;
    },
  },
});
