/** The `exec` statement, `eval`, `execfile` and `compile`. All inherit their caller's `__future__` features. */

import { CompileFlag } from "../../../../builtins/compile-flags.ts";
import { currentGlobals, currentLocals } from "../../../../builtins/scope.ts";
import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { isFailure } from "../../../../hosts/host.ts";
import { tryReadFile } from "../../../../imports/files.ts";
import { flushAbandonedFiles } from "../../../../modules/io/unflushed.ts";
import { callMethod, getAttribute } from "../../../../runtime/attributes/get.ts";
import { PyCode } from "../../../../runtime/calls/code.ts";
import { runCode } from "../../../../runtime/calls/function.ts";
import { loadNow } from "../../../../runtime/chunks.ts";
import { isTrue, str, toSize } from "../../../../runtime/conversions.ts";
import { functions } from "../../../../runtime/define/builtin-function.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { callingFunction } from "../../../../runtime/frames.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import { builtinsOf } from "../../../../runtime/namespaces.ts";
import type { Value } from "../../../../runtime/object.ts";
import { None, PyTuple, strValue, typeName, typeOf } from "../../../../runtime/values.ts";
import { findBytes } from "../../../../types/bytes/buffer.ts";
import { givenName } from "../../../../types/str/arguments.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { ioError } from "../../objects/exceptions/environment.ts";
import { isOldInstance } from "../../objects/old-classes.ts";
import { isUnicode } from "../../text/unicode.ts";
import { ALL_FEATURES } from "../features.ts";
import type { Options } from "./compile.ts";
import { toUtf8, UTF_8_MARK } from "./source.ts";

const NESTED_SCOPES = 0x10;

const inheritedFlags = (): number => callingFunction()?.code.unit.futureFlags ?? 0;

function bytesOf(value: Value): string | undefined {
  return isUnicode(value) ? toUtf8(value.value) : strValue(value);
}

function compileAs(source: Value, bytes: string, options: Options): PyCode {
  const origin = isUnicode(source) ? "unicode" : "str";
  const full: Options = { futureFlags: inheritedFlags(), origin, ...options };
  const code = interpreter.services.compile(bytes, full);
  if (code.origin !== undefined && isUnicode(source)) code.origin = { ...code.origin, source: UTF_8_MARK + bytes };
  return code;
}

function compileText(source: Value, bytes: string, mode: "exec" | "eval"): PyCode {
  if (bytes.includes("\0")) throw typeError("expected string without null bytes");
  return compileAs(source, bytes, { filename: "<string>", mode });
}

function compileFile(content: Uint8Array, filename: string): PyCode {
  return interpreter.services.compile(content, { filename, mode: "exec", futureFlags: inheritedFlags() });
}

function isMapping(value: Value): boolean {
  if (isOldInstance(value)) return value.type.offers(value, "__getitem__");
  return typeOf(value).lookup("__getitem__") !== undefined && typeOf(value).lookup("__getslice__") === undefined;
}

function run(code: PyCode, givenGlobals: Value, givenLocals: Value): Value {
  const globals = givenGlobals instanceof PyDict ? givenGlobals : currentGlobals();
  const isWanted = (name: string): boolean => code.unit.globalNames.includes(name);
  const implied = (): Value => (givenGlobals === None ? currentLocals(isWanted) : globals);
  const locals = givenLocals === None ? implied() : givenLocals;
  if (!globals.has("__builtins__")) globals.set("__builtins__", builtinsOf(currentGlobals()));
  return runCode(code, globals, locals);
}

function codeToExecute(source: Value): () => PyCode {
  if (source instanceof PyCode) return () => source;
  const bytes = bytesOf(source);
  if (bytes !== undefined) return () => compileText(source, bytes, "exec");
  if (!typeOf(source).mro.some((type) => !type.isHeap && type.name === "file"))
    throw typeError("exec: arg 1 must be a string, file, or code object");
  return () => compileFile(latin1Bytes(str(callMethod(source, "read"))), str(getAttribute(source, "name")));
}

export function execute(...parts: [source: Value, globals: Value, locals: Value]): void {
  const [first, ...rest] = parts;
  const isPacked =
    first instanceof PyTuple && [2, 3].includes(first.items.length) && rest.every((part) => part === None);
  const [source, globals, locals = None] = isPacked ? first.items : parts;
  const makeCode = codeToExecute(source);
  if (globals !== None && !(globals instanceof PyDict)) throw typeError("exec: arg 2 must be a dictionary or None");
  if (locals !== None && !isMapping(locals)) throw typeError("exec: arg 3 must be a mapping or None");
  const code = makeCode();
  if (code.unit.freeNames.length > 0) throw typeError("code object passed to exec may not contain free variables");
  run(code, globals, locals);
}

function textArgument(value: Value, subject: string): string {
  const text = bytesOf(value);
  if (text === undefined) throw typeError(`${subject} must be string, not ${givenName(value)}`);
  if (text.includes("\0")) throw typeError(`${subject} must be string without null bytes, not ${typeName(value)}`);
  return text;
}

function sourceToCompile(source: Value): string {
  const data = findBytes(source);
  const bytes = bytesOf(source) ?? (data && textOfUnits(data));
  if (bytes === undefined) throw typeError("expected a readable buffer object");
  if (bytes.includes("\0")) throw typeError("compile() expected string without null bytes");
  return bytes;
}

function compileAnything(source: Value, options: Options, wantsTree: boolean): Value {
  const isText = bytesOf(source) !== undefined;
  if (isText && !wantsTree) return compileAs(source, sourceToCompile(source), options);
  const { compileNodes, parseToNodes } = loadNow(import("../ast/module.ts"));
  const compiled = compileNodes(source, options, wantsTree);
  if (compiled !== undefined) return compiled;
  if (!wantsTree) return compileAs(source, sourceToCompile(source), options);
  return parseToNodes(sourceToCompile(source), { ...options, origin: isUnicode(source) ? "unicode" : "str" });
}

export const evaluationFunctions = functions({
  compile: {
    signature: "source, filename, mode, flags=0, dont_inherit=0",
    doc: "Compiles source into code for exec or eval. The mode is 'exec', 'eval' or 'single'.",
    call(source, path, modeName, flagBits, dontInherit) {
      const filename = textArgument(path, "compile() argument 2");
      const mode = textArgument(modeName, "compile() argument 3");
      const flags = toSize(flagBits);
      if (flags & ~(ALL_FEATURES | NESTED_SCOPES | CompileFlag.keepBlocksOpen | CompileFlag.onlyTree))
        throw valueError("compile(): unrecognised flags");
      if (mode !== "exec" && mode !== "eval" && mode !== "single")
        throw valueError("compile() arg 3 must be 'exec', 'eval' or 'single'");
      const futureFlags = (flags & ALL_FEATURES) | (isTrue(dontInherit) ? 0 : inheritedFlags());
      const keepsBlocksOpen = (flags & CompileFlag.keepBlocksOpen) !== 0;
      return compileAnything(
        source,
        { filename, mode, futureFlags, keepsBlocksOpen },
        (flags & CompileFlag.onlyTree) !== 0,
      );
    },
  },
  eval: {
    signature: "source, globals=None, locals=None, /",
    doc: "The value of an expression, given as source or as code.",
    call(source, globals, locals) {
      if (locals !== None && !isMapping(locals)) throw typeError("locals must be a mapping");
      if (globals !== None && !(globals instanceof PyDict)) {
        throw typeError(
          isMapping(globals) ? "globals must be a real dict; try eval(expr, {}, mapping)" : "globals must be a dict",
        );
      }
      if (source instanceof PyCode) {
        if (source.unit.freeNames.length > 0)
          throw typeError("code object passed to eval() may not contain free variables");
        return run(source, globals, locals);
      }
      const bytes = bytesOf(source);
      if (bytes === undefined) throw typeError("eval() arg 1 must be a string or code object");
      return run(compileText(source, bytes.replace(/^[ \t]+/, ""), "eval"), globals, locals);
    },
  },
  execfile: {
    signature: "filename, globals=?, locals=None, /",
    doc: "Runs the statements in a file, with the caller's variables unless others are given.",
    call(path: Value, globals?: Value, locals: Value = None) {
      const filename = textArgument(path, "execfile() argument 1");
      if (globals !== undefined && !(globals instanceof PyDict))
        throw typeError(`execfile() argument 2 must be dict, not ${givenName(globals)}`);
      if (locals !== None && !isMapping(locals)) throw typeError("locals must be a mapping");
      flushAbandonedFiles();
      const content = tryReadFile(filename);
      if (isFailure(content)) throw ioError(content.failure, filename);
      run(compileFile(content, filename), globals ?? None, locals);
      return None;
    },
  },
});
