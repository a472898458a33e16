/** The Japanese and Korean forms of ISO 2022. An escape sequence puts a set in one of three places, G0 to G2. */

import { decodeBytes } from "./codecs.ts";
import { type Decoded, Decoding } from "./decoding.ts";
import { type EastAsianCodec, hasBytes, ILLEGAL } from "./east-asian.ts";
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

const [ESCAPE, SHIFT_OUT, SHIFT_IN, LINE_FEED] = [0x1b, 0x0e, 0x0f, 0x0a];

/** Each set by the letter that names it, after a `$` if it has two bytes to a character. */
const NAMES = ["B", "$B", "$D", "$C", "$A", "J", "I", "$@", "A", "F"];
const ASCII = 0;

/** The sets of each encoding besides ASCII, in the order in which they are tried. */
export const ISO_2022_SETS: Readonly<Record<string, string>> = {
  iso2022_kr: "$C",
  iso2022_jp: "$B J $@",
  iso2022_jp_1: "$B $D J $@",
  iso2022_jp_2: "$B $D $C $A J $@ A F",
  iso2022_jp_ext: "$B $D J I $@",
};

/** A state has four bits for the set in each place, and then these. */
const IS_SHIFTED = 1 << 12;
const IN_FOREIGN_ESCAPE = 1 << 13;

const setIn = ({ state }: Shift, place: number): number => (state >> (4 * place)) & 0xf;

function put(shift: Shift, place: number, set: number): void {
  shift.state = (shift.state & ~(0xf << (4 * place))) | (set << (4 * place));
}

function listed(codes: ReadonlyMap<number, number>, read: CharacterSet["read"]): CharacterSet {
  const bytes = new Map([...codes].map(([byte, code]) => [code, byte]));
  return { width: 1, read: (byte) => codes.get(byte) ?? read(byte), write: (code) => bytes.get(code) };
}

const ROMAN_SIGNS = new Map([
  [0x5c, 0xa5],
  [0x7e, 0x203e],
]);
const KATAKANA = new Map(Array.from({ length: 63 }, (_, i) => [0x21 + i, 0xff61 + i]));

function characterSets(load: (name: string) => () => EastAsianCodec): CharacterSet[] {
  const japanese = setWithin(load("euc_jp"));
  const korean = setWithin(load("euc_kr"));
  // EUC-KR keeps the filler for spelling syllables, so its table lacks it.
  const withFiller: CharacterSet = { ...korean, read: (pair) => (pair === 0x2454 ? 0x3164 : korean.read(pair)) };
  const unusable = listed(new Map(), () => undefined);
  return [
    listed(new Map(), (byte) => byte),
    ...[japanese, setWithin(load("euc_jp"), 0x8f), withFiller, setWithin(load("gb2312"))],
    ...[listed(ROMAN_SIGNS, (byte) => byte), listed(KATAKANA, () => undefined), japanese, unusable, unusable],
  ];
}

/** These are only read, and only from G2. */
const UPPER_HALVES: Readonly<Record<string, string | undefined>> = { A: "latin-1", F: "iso8859-7" };

const endsEscape = (byte: number): boolean => byte >= 0x40 && byte <= 0x5a;
const DESIGNATION = /^(?:&@.(?=\$B))?(\$?)([().]?)(.)$/s;
const LONGEST_ESCAPE = 16;

export class Iso2022Codec extends ShiftingCodec {
  private readonly sets: CharacterSet[];
  private readonly own: number[];
  /** Korean keeps its set in G1, and shifts to it with a control character. */
  private readonly isKorean: boolean;

  constructor(name: string, load: (name: string) => () => EastAsianCodec) {
    super(name);
    this.sets = characterSets(load);
    this.own = ISO_2022_SETS[name].split(" ").map((set) => NAMES.indexOf(set));
    this.isKorean = name === "iso2022_kr";
  }

  protected unshift(output: ByteBuilder, shift: Shift): void {
    if (shift.state & IS_SHIFTED) output.add(SHIFT_IN);
    shift.state &= ~IS_SHIFTED;
    designate(output, shift, 0, ASCII);
  }

  protected write(code: number, output: ByteBuilder, shift: Shift): boolean {
    if (code < 0x80) {
      this.unshift(output, shift);
      output.add(code);
      return true;
    }
    const set = this.own.find((candidate) => this.sets[candidate].write(code) !== undefined);
    if (set === undefined) return false;
    designate(output, shift, this.isKorean ? 1 : 0, set);
    if (this.isKorean && !(shift.state & IS_SHIFTED)) output.add(SHIFT_OUT);
    if (this.isKorean) shift.state |= IS_SHIFTED;
    addSequence(output, this.sets[set], this.sets[set].write(code) ?? 0);
    return true;
  }

  decode(data: Uint8Array, errors: string, isFinal: boolean, shift: Shift): Decoded {
    return new Decoding(this.name, data, errors, isFinal).run((decoding) => {
      const byte = decoding.data[decoding.position];
      if (shift.state & IN_FOREIGN_ESCAPE) {
        if (endsEscape(byte)) shift.state &= ~IN_FOREIGN_ESCAPE;
        decoding.accept(byte, 1);
      } else if (byte === ESCAPE) this.readEscape(decoding, shift);
      else if (byte < 0x20) this.readControl(decoding, shift, byte);
      else if (byte >= 0x80) decoding.reject(1, ILLEGAL);
      else {
        const set = this.sets[setIn(shift, shift.state & IS_SHIFTED ? 1 : 0)];
        readCharacter(decoding, set, set.width);
      }
    });
  }

  private readControl(decoding: Decoding, shift: Shift, byte: number): void {
    const shifts = this.isKorean && (byte === SHIFT_OUT || byte === SHIFT_IN);
    if (shifts || byte === LINE_FEED) shift.state = (shift.state & ~IS_SHIFTED) | (byte === SHIFT_OUT ? IS_SHIFTED : 0);
    if (shifts) decoding.position++;
    else decoding.accept(byte, 1);
  }

  private readEscape(decoding: Decoding, shift: Shift): void {
    if (!hasBytes(decoding, 2)) return;
    const kind = String.fromCharCode(decoding.data[decoding.position + 1]);
    if ("()$.&".includes(kind)) this.readDesignation(decoding, shift);
    else if (kind === "N" && this.name === "iso2022_jp_2") readFromG2(decoding, NAMES[setIn(shift, 2)]);
    else {
      shift.state |= IN_FOREIGN_ESCAPE;
      decoding.accept(ESCAPE, 1);
    }
  }

  private readDesignation(decoding: Decoding, shift: Shift): void {
    const ahead = String.fromCharCode(
      ...decoding.data.subarray(decoding.position + 1, decoding.position + LONGEST_ESCAPE),
    );
    const body = (this.isKorean ? /^[^@-Z]*[@-Z]/ : /^(?:&@.|[^@-Z])*?(?!(?<=&)@)[@-Z]/s).exec(ahead)?.[0];
    if (body === undefined) {
      if (hasBytes(decoding, LONGEST_ESCAPE)) decoding.reject(1, ILLEGAL);
      return;
    }
    const [, width, marker, letter] = DESIGNATION.exec(body) ?? [];
    const set = NAMES.indexOf(`${width}${letter}`);
    const place = "().".indexOf(marker);
    const fits = place < 2 || (width === "" && this.name === "iso2022_jp_2");
    if (fits && (set === ASCII || this.own.includes(set))) {
      put(shift, place, set);
      decoding.position += body.length + 1;
    } else decoding.reject(body.length + 1, ILLEGAL);
  }
}

function designate(output: ByteBuilder, shift: Shift, place: number, set: number): void {
  if (setIn(shift, place) === set) return;
  const name = NAMES[set];
  // JIS X 0208 is older than the rule that a sequence names its place.
  addAscii(output, `\x1b${name === "$B" ? name : name.slice(0, -1) + "()"[place] + name.slice(-1)}`);
  put(shift, place, set);
}

function readFromG2(decoding: Decoding, set: string): void {
  if (!hasBytes(decoding, 3)) return;
  const byte = decoding.data[decoding.position + 2];
  const encoding = set === "B" ? "ascii" : UPPER_HALVES[set];
  const text =
    encoding === undefined || byte >= 0x80
      ? ""
      : decodeBytes(Uint8Array.of(set === "B" ? byte : byte | 0x80), encoding, "ignore");
  if (text === "") decoding.reject(3, ILLEGAL);
  else decoding.accept(text.charCodeAt(0), 3);
}
