import { findAttribute } from "../../../../runtime/attributes/get.ts";
import { functions } from "../../../../runtime/define/builtin-function.ts";
import { type Member, methods } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { attributeError, typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { nativeType } from "../../../../runtime/type.ts";
import { intValue, None, PyList } from "../../../../runtime/values.ts";
import { wrongArgument } from "../../../../types/object/arguments.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { asProgramClass } from "../../objects/exceptions/hierarchy.ts";
import { byteStringValue } from "../../text/unicode.ts";
import * as format from "./format.ts";
import { load } from "./opcodes.ts";
import { Pickler } from "./pickler.ts";
import { inputFromFile, inputFromString, Unpickler } from "./unpickler.ts";

const PicklerType = nativeType("Pickler", Pickler, { module: "cPickle", isFinal: true, doc: "Writes pickles." });
const UnpicklerType = nativeType("Unpickler", Unpickler, { module: "cPickle", isFinal: true, doc: "Reads pickles." });

function protocolOf(value: Value): number {
  const protocol = sizeArgument(value);
  if (protocol <= format.HIGHEST_PROTOCOL) return protocol < 0 ? format.HIGHEST_PROTOCOL : protocol;
  throw valueError(
    `pickle protocol ${protocol} asked for; the highest available protocol is ${format.HIGHEST_PROTOCOL}`,
  );
}

function picklerFor(file: Value, protocol: Value): Pickler {
  const write = findAttribute(file, "write");
  if (write === undefined) throw typeError("argument must have 'write' attribute");
  return new Pickler(protocolOf(protocol), write);
}

/** An attribute that is absent until a program sets it. */
function hook<Field extends string>(name: string, field: Field): Member<Record<Field, Value | undefined>> {
  return {
    get(owner) {
      const value: Value | undefined = owner[field];
      if (value === undefined) throw attributeError(name);
      return value;
    },
    set(owner, value) {
      if (value === undefined) throw typeError("attribute deletion is not supported");
      owner[field] = value;
    },
  };
}

function checkedMemo(memo: Value | undefined): PyDict {
  if (memo instanceof PyDict) return memo;
  throw typeError(memo === undefined ? "attribute deletion is not supported" : "memo must be a dictionary");
}

const picklerMethods = methods(PicklerType, {
  dump: {
    signature: "object, /",
    doc: "Writes the pickle of an object, and returns the pickler.",
    call(pickler, object) {
      pickler.dump(object);
      return pickler;
    },
  },
  clear_memo: {
    doc: "Forgets the objects that have been written.",
    call(pickler) {
      pickler.memo.clear();
      return None;
    },
  },
  getvalue: {
    signature: "clear=1, /",
    doc: "What a pickler without a file has written. It then starts afresh, unless clear is 0.",
    call(pickler, clears) {
      if (pickler.write !== undefined) throw format.picklingError("Attempt to getvalue() a non-list-based pickler");
      const { output } = pickler;
      if (sizeArgument(clears) === 0) return output;
      pickler.output = "";
      pickler.memo.clear();
      return output;
    },
  },
  memo: { get: ({ memo }) => memo.asDict(), set: ({ memo }, dict) => void memo.replace(checkedMemo(dict)) },
  persistent_id: hook("persistent_id", "persistentId"),
  inst_persistent_id: hook("inst_persistent_id", "instancePersistentId"),
  binary: { isMember: true, get: ({ protocol }) => Number(protocol > 0) },
  fast: {
    isMember: true,
    get: ({ isFast }) => Number(isFast),
    set(pickler, value) {
      pickler.isFast = sizeArgument(value ?? None) !== 0;
    },
  },
  PicklingError: { value: format.PicklingErrorType },
});

const unpicklerMethods = methods(UnpicklerType, {
  load: { doc: "The object of the next pickle.", call: (unpickler) => load(unpickler) },
  noload: {
    doc: "Goes through the next pickle without making instances, to find its persistent ids.",
    call: (unpickler) => load(unpickler, false),
  },
  memo: {
    get: ({ memo }) => memo,
    set(unpickler, memo) {
      unpickler.memo = checkedMemo(memo);
    },
  },
  persistent_load: hook("persistent_load", "persistentLoad"),
  find_global: hook("find_global", "findGlobal"),
  UnpicklingError: { value: format.UnpicklingErrorType },
});

const pickleFunctions = functions({
  Pickler: {
    signature: "file=0, protocol=0",
    doc: "A pickler that writes to a file. Given only a protocol, it keeps what it writes for getvalue.",
    call: (file, protocol) =>
      intValue(file) === undefined ? picklerFor(file, protocol) : new Pickler(protocolOf(file), undefined),
  },
  Unpickler: {
    signature: "file, /",
    doc: "An unpickler that reads a file.",
    call: (file) => new Unpickler(inputFromFile(file)),
  },
  dump: {
    signature: "obj, file, protocol=0",
    doc: "Writes the pickle of an object to a file.",
    call(object, file, protocol) {
      picklerFor(file, protocol).dump(object);
      return None;
    },
  },
  dumps: {
    signature: "obj, protocol=0",
    doc: "The pickle of an object.",
    call(object, protocol) {
      const pickler = new Pickler(protocolOf(protocol), undefined);
      pickler.dump(object);
      return pickler.output;
    },
  },
  load: {
    signature: "file, /",
    doc: "The object of the next pickle in a file.",
    call: (file) => load(new Unpickler(inputFromFile(file))),
  },
  loads: {
    signature: "string, /",
    doc: "The object of a pickle.",
    call(data) {
      const bytes = byteStringValue(data);
      if (bytes === undefined) throw wrongArgument("loads() argument 1", "string", data);
      return load(new Unpickler(inputFromString(bytes)));
    },
  },
});

const ERRORS = [
  format.PickleErrorType,
  format.PicklingErrorType,
  format.UnpickleableErrorType,
  format.UnpicklingErrorType,
  format.BadPickleGetType,
];

export const pickleModule: NativeModule = {
  name: "cPickle",
  doc: "Turns objects into strings of bytes and back, as pickle does but faster.",
  functions: pickleFunctions,
  tables: [picklerMethods, unpicklerMethods],
  values: () => ({
    ...Object.fromEntries(ERRORS.map((type) => [type.name, asProgramClass(type)])),
    HIGHEST_PROTOCOL: format.HIGHEST_PROTOCOL,
    format_version: "2.0",
    compatible_formats: new PyList(["1.0", "1.1", "1.2", "1.3", "2.0"]),
    __version__: "1.71",
  }),
};
