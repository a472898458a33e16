import { callMethod, findAttribute } from "../../runtime/attributes/get.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { type MethodTable, methods } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { iterate } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { intValue, None } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { nameArgument, textArgument } from "../../types/str/arguments.ts";
import { unpicklingError } from "./format.ts";
import { importGlobal, renamed } from "./globals.ts";
import { Input } from "./input.ts";
import { load } from "./load.ts";
import type { LoadSettings } from "./loader.ts";
import { MemoKind } from "./memo-proxy.ts";

export class Unpickler extends PyObject implements LoadSettings {
  readonly memo = new Map<number, Value>();
  protocol = 0;
  encoding = "ASCII";
  errors = "strict";
  buffers: PyObject | undefined = undefined;
  fixesImports = true;
  input: Input | undefined = undefined;

  /** `options` are those of `UNPICKLER_OPTIONS`. */
  configure(caller: string, input: Input, [fixesImports, encoding, errors, buffers = None]: Value[]): this {
    this.fixesImports = isTrue(fixesImports);
    this.encoding = nameArgument(encoding, `${caller}() argument 'encoding'`);
    this.errors = nameArgument(errors, `${caller}() argument 'errors'`);
    this.buffers = buffers === None ? undefined : iterate(buffers);
    this.input = input;
    this.memo.clear();
    return this;
  }

  load(): Value {
    if (this.input !== undefined) return load(this.input, this);
    throw unpicklingError(`Unpickler.__init__() was not called by ${this.type.displayName}.__init__()`);
  }

  findGlobal(module: string, name: string): Value {
    return callMethod(this, "find_class", module, name);
  }

  loadPersistent(identity: Value): Value {
    return callMethod(this, "persistent_load", identity);
  }
}
export const UnpicklerType = nativeType("Unpickler", Unpickler, {
  module: "_pickle",
  hasDict: true,
  doc: "Reads pickles from a binary file.",
});

export const UNPICKLER_OPTIONS = "*, fix_imports=True, encoding='ASCII', errors='strict', buffers=()";

export function fileInput(file: Value): Input {
  const [read, readLine] = ["read", "readline"].map((name) => findAttribute(file, name));
  if (read === undefined || readLine === undefined) throw typeError("file must have 'read' and 'readline' attributes");
  return new Input(undefined, { read: callee(read), readLine: callee(readLine) });
}

const memoKind = new MemoKind<number, Value>(
  "UnpicklerMemoProxy",
  (number, object) => [number, object],
  (number, object) => {
    if (intValue(number) === undefined) throw typeError("memo key must be integers");
    if (toCSize(number) < 0) throw valueError("memo key must be positive integers.");
    return [toCSize(number), object];
  },
);

const unpicklerMethods = methods(UnpicklerType, {
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, Unpickler))() },
  __init__: {
    signature: `file, ${UNPICKLER_OPTIONS}`,
    call(self, file, ...options) {
      self.configure("Unpickler", fileInput(file), options);
      return None;
    },
  },
  load: { doc: "Reads the next pickle, and gives its object.", call: (self) => self.load() },
  find_class: {
    signature: "module_name, global_name, /",
    doc: "The class or function that a pickle names. A subclass may refuse some.",
    call({ protocol, fixesImports }, module, name) {
      const place = [textArgument(module, "module name"), textArgument(name, "attribute name")] as const;
      return importGlobal(protocol < 3 && fixesImports ? renamed(place, "") : place, protocol >= 4);
    },
  },
  persistent_load: {
    signature: "pid, /",
    doc: "A subclass gives the object that a persistent id stands for.",
    call() {
      throw unpicklingError(
        "A load persistent id instruction was encountered, but no persistent_load function was specified.",
      );
    },
  },
  memo: { get: ({ memo }) => memoKind.viewOf(memo), set: ({ memo }, value) => memoKind.assign(memo, value) },
});

export const unpicklerTables: MethodTable[] = [unpicklerMethods, memoKind.table];
