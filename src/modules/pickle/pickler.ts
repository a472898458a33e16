import { findAttribute, getAttribute } from "../../runtime/attributes/get.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { BoundBuiltin } from "../../runtime/define/descriptors.ts";
import { type MethodTable, methods } from "../../runtime/define/methods.ts";
import { attributeError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None, PyTuple } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { idOf } from "../../types/object/identity.ts";
import { Dumper, type Hooks } from "./dumper.ts";
import { DEFAULT_PROTOCOL, HIGHEST_PROTOCOL, picklingError } from "./format.ts";
import { MemoKind } from "./memo-proxy.ts";
import { Output } from "./output.ts";

export class Pickler extends PyObject {
  readonly memo = new Map<Value, number>();
  protocol = 0;
  isFast = false;
  write: PyObject | undefined = undefined;
  dispatchTable: Value | undefined = undefined;
  private hooks: Hooks = { fixesImports: false };

  configure(givenProtocol: Value, fixesImports: Value, bufferCallback: Value): this {
    const protocol = givenProtocol === None ? DEFAULT_PROTOCOL : toCSize(givenProtocol);
    if (protocol > HIGHEST_PROTOCOL) throw valueError(`pickle protocol must be <= ${HIGHEST_PROTOCOL}`);
    this.protocol = protocol < 0 ? HIGHEST_PROTOCOL : protocol;
    if (bufferCallback !== None && this.protocol < 5) throw valueError("buffer_callback needs protocol >= 5");
    this.hooks = { fixesImports: isTrue(fixesImports), ...(bufferCallback !== None && { bufferCallback }) };
    return this;
  }

  attach(file: Value): this {
    const write = findAttribute(file, "write");
    if (write === undefined) throw typeError("file must have a 'write' attribute");
    this.write = callee(write);
    return this;
  }

  /** What has not gone to a file is left in the result. */
  dump(object: Value, ownHooks: Partial<Hooks> = {}): Output {
    const output = new Output(this.write);
    new Dumper(output, this, { ...this.hooks, ...ownHooks }).dump(object);
    return output;
  }
}
export const PicklerType = nativeType("Pickler", Pickler, {
  module: "_pickle",
  hasDict: true,
  doc: "Writes pickles to a binary file. An object that it has written before is only referred to.",
});

const memoKind = new MemoKind<Value, number>(
  "PicklerMemoProxy",
  (object, number) => [idOf(object), new PyTuple([number, object])],
  (_, entry) => {
    if (!(entry instanceof PyTuple) || entry.items.length !== 2) throw typeError("'memo' values must be 2-item tuples");
    return [entry.items[1], toCSize(entry.items[0])];
  },
);

function hooksOf(self: Pickler): Partial<Hooks> {
  const identify = getAttribute(self, "persistent_id");
  const isDefault = identify instanceof BoundBuiltin && identify.descriptor === PicklerType.lookup("persistent_id");
  return {
    persistentId: isDefault ? undefined : identify,
    reducerOverride: findAttribute(self, "reducer_override"),
    dispatchTable: self.dispatchTable ?? findAttribute(self, "dispatch_table"),
  };
}

export const PICKLER_OPTIONS = "protocol=None, fix_imports=True, buffer_callback=None";

const picklerMethods = methods(PicklerType, {
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, Pickler))() },
  __init__: {
    signature: `file, ${PICKLER_OPTIONS}`,
    call(self, file, protocol, fixesImports, bufferCallback) {
      self.configure(protocol, fixesImports, bufferCallback).attach(file).memo.clear();
      return None;
    },
  },
  dump: {
    signature: "obj, /",
    doc: "Writes the pickle of an object to the file.",
    call(self, object) {
      if (self.write === undefined) {
        throw picklingError(`Pickler.__init__() was not called by ${self.type.displayName}.__init__()`);
      }
      self.dump(object, hooksOf(self));
      return None;
    },
  },
  clear_memo: {
    doc: "Forgets which objects have been written.",
    call({ memo }) {
      memo.clear();
      return None;
    },
  },
  persistent_id: {
    signature: "obj, /",
    doc: "A subclass may give something to write in place of an object. None means the object itself.",
    call: () => None,
  },
  memo: { get: ({ memo }) => memoKind.viewOf(memo), set: ({ memo }, value) => memoKind.assign(memo, value) },
  bin: { get: ({ protocol }) => Number(protocol > 0), isMember: true },
  fast: {
    isMember: true,
    get: ({ isFast }) => Number(isFast),
    set(self, value) {
      self.isFast = toCInt(value ?? None) !== 0;
    },
  },
  dispatch_table: {
    isMember: true,
    get({ dispatchTable, type }) {
      if (dispatchTable !== undefined) return dispatchTable;
      throw attributeError(`'${type.displayName}' object has no attribute 'dispatch_table'`);
    },
    set(self, table) {
      self.dispatchTable = table;
    },
  },
});

export const picklerTables: MethodTable[] = [picklerMethods, memoKind.table];
