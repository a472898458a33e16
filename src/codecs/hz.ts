/** HZ, of RFC 1843: ASCII, with stretches of GB 2312 between `~{` and `~}`. */

import { type Decoded, Decoding } from "./decoding.ts";
import { type EastAsianCodec, hasBytes, ILLEGAL, illegalSequences } from "./east-asian.ts";
import type { ByteBuilder } from "./encoding.ts";
import {
  addAscii,
  addSequence,
  type CharacterSet,
  readCharacter,
  type Shift,
  ShiftingCodec,
  setWithin,
} from "./shifting.ts";

const TILDE = 0x7e;
const IN_ASCII = 0;
const IN_CHINESE = 1;

export class HzCodec extends ShiftingCodec {
  private readonly chinese: CharacterSet;

  constructor(gb2312: () => EastAsianCodec) {
    super("hz");
    this.chinese = setWithin(gb2312);
  }

  protected unshift(output: ByteBuilder, shift: Shift): void {
    if (shift.state === IN_CHINESE) addAscii(output, "~}");
    shift.state = IN_ASCII;
  }

  protected write(code: number, output: ByteBuilder, shift: Shift): boolean {
    if (code < 0x80) {
      this.unshift(output, shift);
      output.addAll(code === TILDE ? [TILDE, TILDE] : [code]);
      return true;
    }
    const sequence = this.chinese.write(code);
    if (sequence === undefined) return false;
    if (shift.state === IN_ASCII) addAscii(output, "~{");
    shift.state = IN_CHINESE;
    addSequence(output, this.chinese, sequence);
    return true;
  }

  decode(data: Uint8Array, errors: string, isFinal: boolean, shift: Shift): Decoded {
    const faultSize = illegalSequences.areWhole ? 2 : 1;
    return new Decoding(this.name, data, errors, isFinal).run((decoding) => {
      const byte = decoding.data[decoding.position];
      if (byte === TILDE) readEscape(decoding, shift, faultSize);
      else if (byte >= 0x80) decoding.reject(1, ILLEGAL);
      else if (shift.state === IN_ASCII) decoding.accept(byte, 1);
      else readCharacter(decoding, this.chinese, faultSize);
    });
  }
}

function readEscape(decoding: Decoding, shift: Shift, faultSize: number): void {
  if (!hasBytes(decoding, 2)) return;
  const mark = String.fromCharCode(decoding.data[decoding.position + 1]);
  if (!(shift.state === IN_ASCII ? "~{\n" : "}").includes(mark)) decoding.reject(faultSize, ILLEGAL);
  else if (mark === "~") decoding.accept(TILDE, 2);
  else {
    shift.state = mark === "{" ? IN_CHINESE : IN_ASCII;
    decoding.position += 2;
  }
}
