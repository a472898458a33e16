import { latin1Bytes } from "../../codecs/single-byte.ts";
import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { strValue, typeName } from "../../runtime/values.ts";
import { findBytes, toBytes } from "../../types/bytes/buffer.ts";
import { isAscii } from "../../types/str/characters.ts";

function digestsOf(left: Value, right: Value): Uint8Array[] {
  const texts = [left, right].map(strValue).filter((text) => text !== undefined);
  if (texts.length === 2) {
    if (texts.some((text) => !isAscii(text))) {
      throw typeError("comparing strings with non-ASCII characters is not supported");
    }
    return texts.map(latin1Bytes);
  }
  if (findBytes(left) === undefined && findBytes(right) === undefined) {
    throw typeError(
      `unsupported operand types(s) or combination of types: '${typeName(left)}' and '${typeName(right)}'`,
    );
  }
  return [toBytes(left), toBytes(right)];
}

/** Looks at every byte whatever it finds, so that the time taken does not tell where two secrets differ. */
export function compareDigests([first, second]: readonly Uint8Array[]): boolean {
  let difference = first.length ^ second.length;
  const compared = difference === 0 ? first : second;
  for (let i = 0; i < second.length; i++) difference |= compared[i] ^ second[i];
  return difference === 0;
}

export const compareDigest: FunctionDefinition = {
  signature: "a, b, /",
  doc: "Whether two ASCII strings or two buffers are equal, in a time that depends only on their lengths.",
  call: (left, right) => compareDigests(digestsOf(left, right)),
};
