/** `_codecs`: the registries of codecs and error handlers, and the encodings that are built in. */
import { lookupHandler, registerHandler } from "../../codecs/handlers.ts";
import {
  applyCodec,
  type Direction,
  lookupCodec,
  registerSearchFunction,
  unregisterSearchFunction,
} from "../../codecs/registry.ts";
import { type FunctionDefinition, functions } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { isCallable } from "../../runtime/special.ts";
import { None } from "../../runtime/values.ts";
import { nameArgument, optionalName } from "../../types/str/arguments.ts";
import { converters } from "./converters.ts";

function applying(direction: Direction, name: string): FunctionDefinition {
  return {
    signature: "obj, encoding='utf-8', errors=?",
    doc: `The result of ${direction} any object with a codec.`,
    call(input, encoding, errors?: Value) {
      const encodingName = nameArgument(encoding, `${name}() argument 'encoding'`);
      return applyCodec(direction, input, encodingName, optionalName(errors, `${name}() argument 'errors'`));
    },
  };
}

const registryFunctions = functions({
  register: {
    signature: "search_function, /",
    doc: "Adds a function that gives the CodecInfo for the name of an encoding, or None.",
    call(search) {
      if (!isCallable(search)) throw typeError("argument must be callable");
      registerSearchFunction(search);
      return None;
    },
  },
  unregister: {
    signature: "search_function, /",
    doc: "Removes a search function, and forgets every codec found so far.",
    call(search) {
      unregisterSearchFunction(search);
      return None;
    },
  },
  lookup: {
    signature: "encoding, /",
    doc: "The CodecInfo of an encoding.",
    call: (encoding) => lookupCodec(nameArgument(encoding, "lookup() argument")),
  },
  encode: applying("encoding", "encode"),
  decode: applying("decoding", "decode"),
  register_error: {
    signature: "errors, handler, /",
    doc: "Names an error handler: a function from an exception to (replacement, position to go on from).",
    call(errors, handler) {
      const name = nameArgument(errors, "register_error() argument 1");
      if (!isCallable(handler)) throw typeError("handler must be callable");
      registerHandler(name, handler);
      return None;
    },
  },
  lookup_error: {
    signature: "name, /",
    doc: "The error handler that has a name.",
    call: (name) => lookupHandler(nameArgument(name, "lookup_error() argument")),
  },
});

export const codecsModule: NativeModule = {
  name: "_codecs",
  doc: "The native part of the codecs module.",
  get functions() {
    return { ...registryFunctions, ...converters() };
  },
};
