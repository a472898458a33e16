/** Finding and calling the codecs that search functions provide. */
import { callMethod } from "../runtime/attributes/get.ts";
import { caught, currentDepth } from "../runtime/exceptions/catching.ts";
import { lookupError, typeError } from "../runtime/exceptions/errors.ts";
import { interpreter } from "../runtime/interpreter.ts";
import type { Value } from "../runtime/object.ts";
import { callee } from "../runtime/special.ts";
import { None, PyTuple } from "../runtime/values.ts";
import { normalizeEncoding } from "./native.ts";

export type Direction = "encoding" | "decoding";

/** How the name of an encoding is spelled for the search functions. */
export const codecSearch = { normalize: normalizeEncoding };

const searchFunctions: Value[] = [];
const found = new Map<string, PyTuple>();
let hasStandardCodecs = false;

/** The `encodings` package registers its own search function, which must come before any of the program's. */
function loadStandardCodecs(): void {
  if (hasStandardCodecs) return;
  hasStandardCodecs = true;
  interpreter.services.importModule("encodings");
}

export function registerSearchFunction(search: Value): void {
  loadStandardCodecs();
  searchFunctions.push(search);
}

export function unregisterSearchFunction(search: Value): void {
  const index = searchFunctions.indexOf(search);
  if (index < 0) return;
  searchFunctions.splice(index, 1);
  found.clear();
}

/** The `CodecInfo` of an encoding. */
export function lookupCodec(encoding: string): PyTuple {
  loadStandardCodecs();
  const name = codecSearch.normalize(encoding);
  const known = found.get(name);
  if (known !== undefined) return known;
  for (const search of searchFunctions) {
    const codec = callee(search).call(name);
    if (codec === None) continue;
    if (!(codec instanceof PyTuple) || codec.items.length !== 4) {
      throw typeError("codec search functions must return 4-tuples");
    }
    found.set(name, codec);
    return codec;
  }
  throw lookupError(`unknown encoding: ${encoding}`);
}

/** Runs a conversion, and notes on any exception which codec it came from. */
export function blamingCodec<Result>(direction: Direction, encoding: string, convert: () => Result): Result {
  const depth = currentDepth();
  try {
    return convert();
  } catch (thrown) {
    const error = caught(thrown, depth);
    callMethod(error, "add_note", `${direction} with '${encoding}' codec failed`);
    throw error;
  }
}

/** Calls a codec's encoder or decoder, which is told of `errors` only if the caller named a handler. */
export function applyCodec(direction: Direction, input: Value, encoding: string, errors: string | undefined): Value {
  const isEncoding = direction === "encoding";
  const convert = callee(lookupCodec(encoding).items[isEncoding ? 0 : 1]);
  const result = blamingCodec(direction, encoding, () =>
    errors === undefined ? convert.call(input) : convert.call(input, errors),
  );
  if (result instanceof PyTuple && result.items.length === 2) return result.items[0];
  throw typeError(
    isEncoding ? "encoder must return a tuple (object, integer)" : "decoder must return a tuple (object,integer)",
  );
}
