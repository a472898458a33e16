/** The East Asian encodings that have no shift states. `scripts/build-east-asian.js` writes their tables. */
import { interpreter } from "../runtime/interpreter.ts";
import { isSurrogate } from "../types/str/characters.ts";
import { CODE_POINT_COUNT } from "../types/str/unicode-data.ts";
import { type Decoded, Decoding } from "./decoding.ts";
import { type ByteBuilder, encodeBy, type Scheme } from "./encoding.ts";

/** What an encoding says by rule rather than in its table. A sequence of bytes is held as a big-endian number. */
interface Rules {
  /** How long the sequence is that starts so, if its first byte is no character by itself. */
  length(first: number, second: number | undefined): number;
  /** The code point of a sequence that the table lacks, or else minus the number of bytes that are at fault. */
  read?(bytes: Uint8Array): number;
  write?(code: number): number[] | undefined;
}

const isWithin = (byte: number | undefined, low: number, high: number): boolean =>
  byte !== undefined && byte >= low && byte <= high;

/** GB 18030 counts through the higher planes in four bytes, each with its first value and its number of values. */
const COUNTER = [
  [0x90, 126],
  [0x30, 10],
  [0x81, 126],
  [0x30, 10],
];

const GB18030: Rules = {
  length: (_first, second) => (isWithin(second, 0x30, 0x39) ? 4 : 2),
  read(bytes) {
    const [first, , third, fourth] = bytes;
    if (!isWithin(first, 0x81, 0xfe) || !isWithin(third, 0x81, 0xfe) || !isWithin(fourth, 0x30, 0x39)) return -1;
    const count = COUNTER.reduce((total, [lowest, radix], i) => total * radix + bytes[i] - lowest, 0);
    return count >= 0 && count + 0x10000 < CODE_POINT_COUNT ? count + 0x10000 : -1;
  },
  write(code) {
    if (isSurrogate(code)) return undefined;
    let count = code - 0x10000;
    const bytes = COUNTER.toReversed().map(([lowest, radix]) => {
      const byte = lowest + (count % radix);
      count = Math.floor(count / radix);
      return byte;
    });
    return bytes.reverse();
  },
};

/** EUC-KR spells a syllable that it lacks as a filler and three letters, all from one row of its table. */
const LETTER_ROW = 0xa4;
const FILLER = "\u3164";
const LETTER_OFFSET = 0x3131 - 0xa1;
const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;
const INITIALS = "ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ";
const VOWELS = "ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ";
const FINALS = `${FILLER}ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ`;

const EUC_KR: Rules = {
  length: (first, second) => (first === LETTER_ROW && second === FILLER.charCodeAt(0) - LETTER_OFFSET ? 8 : 2),
  read(bytes) {
    const [initial, vowel, final] = [INITIALS, VOWELS, FINALS].map((letters, i) =>
      bytes[2 * i + 2] === LETTER_ROW ? letters.indexOf(String.fromCharCode(bytes[2 * i + 3] + LETTER_OFFSET)) : -1,
    );
    if (initial < 0 || vowel < 0 || final < 0) return -1;
    return FIRST_SYLLABLE + (initial * VOWELS.length + vowel) * FINALS.length + final;
  },
  write(code) {
    if (!isWithin(code, FIRST_SYLLABLE, LAST_SYLLABLE)) return undefined;
    const index = code - FIRST_SYLLABLE;
    const open = Math.floor(index / FINALS.length);
    const letters = [FILLER, INITIALS[Math.floor(open / VOWELS.length)], VOWELS[open % VOWELS.length]];
    return [...letters, FINALS[index % FINALS.length]].flatMap((letter) => [
      LETTER_ROW,
      letter.charCodeAt(0) - LETTER_OFFSET,
    ]);
  },
};

const PAIRS: Rules = { length: () => 2 };

const RULES: Readonly<Record<string, Rules>> = {
  gb18030: GB18030,
  euc_kr: EUC_KR,
  euc_jp: { length: (first) => (first === 0x8f ? 3 : 2) },
  shift_jis: { length: (first) => (isWithin(first, 0x81, 0x9f) || isWithin(first, 0xe0, 0xea) ? 2 : 1) },
};

interface Table {
  readonly runs: readonly (readonly [firstSequence: number, characters: string])[];
  readonly written: readonly (readonly [sequence: number, code: number])[];
}

/** Whether a fault takes in all the bytes that its first announced, rather than as few as it can. */
export const illegalSequences = { areWhole: false };

export const ILLEGAL = "illegal multibyte sequence";
const LONGEST_LISTED = 4;

export function multibyteScheme(name: string, write: Scheme["write"]): Scheme {
  return { name, reason: ILLEGAL, failsSingly: true, blamesReplacement: true, write };
}

export class EastAsianCodec {
  private readonly rules: Rules;
  private readonly codes = new Map<number, number>();
  /** By code point. Zero is no sequence. */
  private readonly sequences = new Uint32Array(0x10000);

  constructor(
    private readonly name: string,
    { runs, written }: Table,
  ) {
    this.rules = RULES[name] ?? PAIRS;
    for (const [first, characters] of runs) {
      for (let i = 0; i < characters.length; i++) {
        this.codes.set(first + i, characters.charCodeAt(i));
        this.sequences[characters.charCodeAt(i)] ||= first + i;
      }
    }
    for (const [sequence, code] of written) this.sequences[code] = sequence;
  }

  encode(text: string, errors: string): Uint8Array {
    const scheme = multibyteScheme(this.name, (code, output) => this.write(code, output));
    return encodeBy(scheme, text, errors);
  }

  codeOf(sequence: number): number | undefined {
    return this.codes.get(sequence);
  }

  /** Zero if the table has none. */
  sequenceOf(code: number): number {
    return this.sequences[code] ?? 0;
  }

  decode(data: Uint8Array, errors: string, isFinal: boolean): Decoded {
    return new Decoding(this.name, data, errors, isFinal).run((decoding) => {
      const first = decoding.data[decoding.position];
      const code = first < 0x80 ? first : this.codes.get(first);
      if (code === undefined) this.readSequence(decoding);
      else decoding.accept(code, 1);
    });
  }

  private write(code: number, output: ByteBuilder): boolean {
    const sequence = code < 0x80 ? code : (this.sequences[code] ?? 0);
    if (sequence === 0 && code !== 0) {
      const bytes = this.rules.write?.(code);
      output.addAll(bytes ?? []);
      return bytes !== undefined;
    }
    for (let shift = 24; shift > 0; shift -= 8) if (sequence >>> shift !== 0) output.add((sequence >>> shift) & 0xff);
    output.add(sequence & 0xff);
    return true;
  }

  private readSequence(decoding: Decoding): void {
    const { data, position } = decoding;
    const length = this.rules.length(data[position], data[position + 1]);
    if (!hasBytes(decoding, length)) return;
    let sequence = 0;
    for (let i = 0; i < length && length <= LONGEST_LISTED; i++) sequence = sequence * 256 + data[position + i];
    const code = this.codes.get(sequence) ?? this.rules.read?.(data.subarray(position, position + length)) ?? -1;
    if (code < 0) decoding.reject(illegalSequences.areWhole ? length : -code, ILLEGAL);
    else decoding.accept(code, length);
  }
}

export function loadEastAsianCodec(name: string): EastAsianCodec | undefined {
  const text = interpreter.services.readResource(`codecs/${name}.json`);
  return text ? new EastAsianCodec(name, JSON.parse(text)) : undefined;
}

/** Whether so many bytes are there. If not, that has been dealt with. */
export function hasBytes(decoding: Decoding, count: number): boolean {
  if (decoding.remaining >= count) return true;
  decoding.endsEarly("incomplete multibyte sequence");
  return false;
}
