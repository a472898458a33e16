import type { NativeModule } from "../../runtime/define/native-module.ts";
import { None } from "../../runtime/values.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { PickleBufferType, pickleBufferMethods } from "./buffer.ts";
import { PickleErrorType, PicklingErrorType, UnpicklingErrorType } from "./format.ts";
import { Input } from "./input.ts";
import { PICKLER_OPTIONS, Pickler, PicklerType, picklerTables } from "./pickler.ts";
import { fileInput, UNPICKLER_OPTIONS, Unpickler, UnpicklerType, unpicklerTables } from "./unpickler.ts";

const DUMP_OPTIONS = PICKLER_OPTIONS.replace(", ", ", *, ");

export const pickleModule: NativeModule = {
  name: "_pickle",
  doc: "Turns objects into bytes and back, faster than the classes in pickle do.",
  tables: [...picklerTables, ...unpicklerTables, pickleBufferMethods],
  functions: {
    dump: {
      signature: `obj, file, ${DUMP_OPTIONS}`,
      doc: "Writes the pickle of an object to a binary file.",
      call(object, file, protocol, fixesImports, bufferCallback) {
        new Pickler().configure(protocol, fixesImports, bufferCallback).attach(file).dump(object);
        return None;
      },
    },
    dumps: {
      signature: `obj, ${DUMP_OPTIONS}`,
      doc: "The pickle of an object, as bytes.",
      call: (object, protocol, fixesImports, bufferCallback) =>
        new Pickler().configure(protocol, fixesImports, bufferCallback).dump(object).take(),
    },
    load: {
      signature: `file, ${UNPICKLER_OPTIONS}`,
      doc: "Reads a pickle from a binary file, and gives its object.",
      call: (file, ...options) => new Unpickler().configure("load", fileInput(file), options).load(),
    },
    loads: {
      signature: `data, /, ${UNPICKLER_OPTIONS}`,
      doc: "The object that the bytes of a pickle stand for.",
      call: (data, ...options) => new Unpickler().configure("loads", new Input(toBytes(data)), options).load(),
    },
  },
  values: () => ({
    ...{ Pickler: PicklerType, Unpickler: UnpicklerType, PickleBuffer: PickleBufferType },
    ...{ PickleError: PickleErrorType, PicklingError: PicklingErrorType, UnpicklingError: UnpicklingErrorType },
  }),
};
