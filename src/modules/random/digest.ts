/** The one hash that `random` needs. Its code is read on first use, so that it adds nothing to start-up. */
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { systemError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { intFromBytes } from "../../types/int/digits.ts";

type Digest = (data: Uint8Array) => Uint8Array;

const loaded: { sha512?: Digest } = {};

function loadSha512(): Digest {
  const source = interpreter.services.readResource("digest/sha512.js");
  if (source === undefined) throw systemError("the code for SHA-512 is missing");
  return new Function("module", `${source}\nreturn module.exports.sha512;`)({});
}

export const digestModule: NativeModule = {
  name: "_digest",
  doc: "Turns bytes into seeds for the random module.",
  functions: {
    sha512: {
      signature: "data, /",
      doc: "The SHA-512 digest of some bytes, read as a big-endian integer.",
      call(data) {
        loaded.sha512 ??= loadSha512();
        return intFromBytes(loaded.sha512(toBytes(data)), false);
      },
    },
  },
};
