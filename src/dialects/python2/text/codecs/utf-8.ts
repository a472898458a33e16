/** 2.7's UTF-8, in which a surrogate is a code point like any other. */

import { type Decoded, Decoding } from "../../../../codecs/decoding.ts";
import { ByteBuilder } from "../../../../codecs/encoding.ts";
import {
  encodeUtf8,
  isContinuation,
  isSecondByte,
  sequenceLength,
  TRADED,
  writeSequence,
} from "../../../../codecs/utf-8.ts";
import { admit, strings } from "../../../../runtime/strings.ts";
import { isHighSurrogate, isLowSurrogate, joinSurrogates } from "../../../../text/code-points.ts";
import { codePointsOf, hostUtf8Text } from "../../../../types/str/building.ts";

export function encodeLaxUtf8(text: string): Uint8Array {
  if (strings.allNarrow || !TRADED.test(text)) return encodeUtf8(text, "strict");
  const codes = codePointsOf(text);
  const output = new ByteBuilder(codes.length);
  for (let i = 0; i < codes.length; i++) {
    const isPair = isHighSurrogate(codes[i]) && isLowSurrogate(codes[i + 1]);
    writeSequence(isPair ? joinSurrogates(codes[i], codes[++i]) : codes[i], output);
  }
  return output.finish();
}

/** The bytes of a sequence are all counted before any is judged, and a fault takes in every continuation byte. */
function decodeSequence(decoding: Decoding): void {
  const { data, position, remaining } = decoding;
  const lead = data[position];
  const length = sequenceLength(lead);
  let code = length === 1 ? lead : lead & (0x7f >> length);
  let size = 1;
  for (; size < length && isContinuation(data[position + size]); size++) {
    code = (code << 6) | (data[position + size] & 0x3f);
  }
  if (length === 0) decoding.reject(1, "invalid start byte");
  else if (length > remaining && !decoding.isFinal) decoding.endsEarly("unexpected end of data");
  else if (length > remaining) decoding.reject(size, "unexpected end of data");
  else if (size === length && (size === 1 || lead === 0xed || isSecondByte(lead, data[position + 1]))) {
    decoding.accept(code, length);
  } else decoding.reject(Math.min(size, length - 1), "invalid continuation byte");
}

export function decodeLaxUtf8(data: Uint8Array, errors: string, isFinal: boolean): Decoded {
  const text = admit(hostUtf8Text(data));
  if (!text.includes("\ufffd") && (strings.allNarrow || !TRADED.test(text))) return { text, consumed: data.length };
  return new Decoding("utf8", data, errors, isFinal).run(decodeSequence);
}
