import { admit, strings } from "../runtime/strings.ts";
import { hasSurrogateUnits } from "../text/code-points.ts";
import { concatenate } from "../types/bytes/byte-store.ts";
import { hostUtf8Text } from "../types/str/building.ts";
import { isAscii, isSurrogate } from "../types/str/characters.ts";
import { type Decoded, Decoding } from "./decoding.ts";
import { type ByteBuilder, encodeBy, type Scheme, startsWithBytes } from "./encoding.ts";
import { latin1Bytes } from "./single-byte.ts";

export const UTF_8_MARK = [0xef, 0xbb, 0xbf];
/** Up to this length, a loop over ASCII beats a call into the host. */
const SHORT_TEXT = 64;
/** Code points that are not stored as themselves: see `text/code-points.ts`. */
export const TRADED = /[\ud800-\udfff\u{dd800}-\u{ddfff}]/u;

export function writeSequence(code: number, output: ByteBuilder): void {
  const following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  output.add(following === 0 ? code : ((0xff80 >> following) & 0xff) | (code >> (6 * following)));
  for (let shift = 6 * (following - 1); shift >= 0; shift -= 6) output.add(0x80 | ((code >> shift) & 0x3f));
}

const UTF_8: Scheme = {
  name: "utf-8",
  reason: "surrogates not allowed",
  replacementLimit: 0x80,
  escapesPartly: true,
  write(code, output) {
    if (isSurrogate(code)) return false;
    writeSequence(code, output);
    return true;
  },
};

let hostEncoder: InstanceType<typeof TextEncoder> | undefined;

export function encodeUtf8(text: string, errors: string): Uint8Array {
  if (text.length <= SHORT_TEXT && isAscii(text)) return latin1Bytes(text);
  if (!strings.allNarrow && TRADED.test(text)) return encodeBy(UTF_8, text, errors);
  hostEncoder ??= new TextEncoder();
  return hostEncoder.encode(text);
}

/** How many bytes at the end begin a sequence that they do not finish. */
function unfinishedLength(data: Uint8Array): number {
  for (let count = 1; count <= 3 && count <= data.length; count++) {
    const byte = data[data.length - count];
    if (!isContinuation(byte)) return sequenceLength(byte) > count ? count : 0;
  }
  return 0;
}

/** For text that CPython needs in UTF-8, such as a source or a class's name. Raises if it has a lone surrogate. */
export function checkEncodable(text: string): void {
  if (hasSurrogateUnits(text)) encodeUtf8(text, "strict");
}

export function decodeUtf8(data: Uint8Array, errors: string, isFinal: boolean): Decoded {
  const consumed = data.length - (isFinal ? 0 : unfinishedLength(data));
  const text = admit(hostUtf8Text(isFinal ? data : data.subarray(0, consumed)));
  const canWait = data.length - consumed < 2 || isSecondByte(data[consumed], data[consumed + 1]);
  // The host marks every fault with U+FFFD, so text without one needs no second look.
  if (canWait && !text.includes("\ufffd") && (strings.allNarrow || !TRADED.test(text))) return { text, consumed };
  return new Decoding(UTF_8.name, data, errors, isFinal).run(decodeSequence);
}

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** Zero for a byte that starts no sequence. */
export function sequenceLength(lead: number): number {
  if (lead < 0xc2) return lead < 0x80 ? 1 : 0;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
}

/** The second byte is what rules out overlong forms, surrogates and code points past the last. */
export function isSecondByte(lead: number, byte: number): boolean {
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return byte >= lowest && byte <= highest;
}

function decodeSequence(decoding: Decoding): void {
  const { data, position, remaining } = decoding;
  const lead = data[position];
  const length = sequenceLength(lead);
  let code = length === 1 ? lead : lead & (0x7f >> length);
  let valid = 1;
  for (; valid < length && valid < remaining; valid++) {
    const byte = data[position + valid];
    if (!(valid === 1 ? isSecondByte(lead, byte) : isContinuation(byte))) break;
    code = (code << 6) | (byte & 0x3f);
  }
  // Two thirds of a surrogate wait for the rest too, which `surrogatepass` will want.
  const startsSurrogate = !decoding.isFinal && lead === 0xed && remaining === 2 && isContinuation(data[position + 1]);
  if (length === 0) decoding.reject(1, "invalid start byte");
  else if (valid === length) decoding.accept(code, length);
  else if (valid === remaining || startsSurrogate) decoding.endsEarly("unexpected end of data");
  else decoding.reject(valid, "invalid continuation byte");
}

export function encodeUtf8WithMark(text: string, errors: string): Uint8Array {
  return concatenate([Uint8Array.from(UTF_8_MARK), encodeUtf8(text, errors)]);
}

export function decodeUtf8WithMark(data: Uint8Array, errors: string, isFinal: boolean): Decoded {
  const skipped = startsWithBytes(data, UTF_8_MARK) ? UTF_8_MARK.length : 0;
  const { text, consumed } = decodeUtf8(data.subarray(skipped), errors, isFinal);
  return { text, consumed: consumed + skipped };
}
