/**
 * Assembles one WebAssembly function from folded text, such as `(i32.add $n (i32.const 1))`.
 *
 * It reads just what the kernels use. A bare `$name` gets a local, and a number after an instruction is its constant,
 * offset, lane or depth. `(if condition ...)` has no `else`, and `(call ...)` calls the function itself.
 */

const VALUE_TYPES: Record<string, number> = { i32: 0x7f, f64: 0x7c, v128: 0x7b };
const END = 0x0b;
const NO_RESULT = 0x40;
const VECTOR_PREFIX = 0xfd;

/** Each number is the opcode of the name after it, and the names that follow count on from there. */
const SCALAR_OPCODES = `2 block loop if 12 br br_if 15 return call 27 select 32 local.get local.set local.tee
  40 i32.load i64.load 43 f64.load 45 i32.load8_u 47 i32.load16_u 54 i32.store i64.store 58 i32.store8 i32.store16
  65 i32.const 69 i32.eqz 73 i32.lt_u 75 i32.gt_u 106 i32.add i32.sub i32.mul 113 i32.and 116 i32.shl 118 i32.shr_u
  160 f64.add`;
const integerOrder = (shape: string): string =>
  "eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u".replace(/\S+/g, `${shape}.$&`);
const VECTOR_OPCODES = `0 v128.load 10 v128.load64_splat v128.store v128.const 14 i8x16.swizzle 33 f64x2.extract_lane
  35 ${["i8x16", "i16x8", "i32x4"].map(integerOrder).join(" ")}
  f32x4.eq f32x4.ne f32x4.lt f32x4.gt f32x4.le f32x4.ge f64x2.eq f64x2.ne f64x2.lt f64x2.gt f64x2.le f64x2.ge
  78 v128.and 80 v128.or v128.xor v128.bitselect v128.any_true 96 i8x16.abs i8x16.neg 101 i8x16.narrow_i16x8_s
  103 f32x4.ceil f32x4.floor f32x4.trunc f32x4.nearest 110 i8x16.add 113 i8x16.sub
  116 f64x2.ceil f64x2.floor 122 f64x2.trunc 148 f64x2.nearest
  128 i16x8.abs i16x8.neg 142 i16x8.add 145 i16x8.sub 149 i16x8.mul
  160 i32x4.abs i32x4.neg 174 i32x4.add 177 i32x4.sub 181 i32x4.mul
  192 i64x2.abs i64x2.neg 206 i64x2.add 209 i64x2.sub
  213 i64x2.mul i64x2.eq i64x2.ne i64x2.lt_s i64x2.gt_s i64x2.le_s i64x2.ge_s
  224 f32x4.abs f32x4.neg 227 f32x4.sqrt f32x4.add f32x4.sub f32x4.mul f32x4.div
  236 f64x2.abs f64x2.neg 239 f64x2.sqrt f64x2.add f64x2.sub f64x2.mul f64x2.div`;

/** LEB128. The signed form has room for a sign in its last byte. */
function encoded(value: number, isSigned = false): number[] {
  const isLast = isSigned ? value >= -64 && value < 64 : value < 128;
  return isLast ? [value & 0x7f] : [(value & 0x7f) | 0x80, ...encoded(value >> 7, isSigned)];
}

const opcodes = new Map<string, number[]>();

function opcodeOf(name: string): number[] | undefined {
  if (opcodes.size > 0) return opcodes.get(name);
  for (const table of [SCALAR_OPCODES, VECTOR_OPCODES]) {
    let next = 0;
    for (const word of table.split(/\s+/)) {
      if (/^\d/.test(word)) next = Number(word);
      else opcodes.set(word, [...(table === VECTOR_OPCODES ? [VECTOR_PREFIX] : []), ...encoded(next++)]);
    }
  }
  return opcodes.get(name);
}

export function hasInstruction(name: string): boolean {
  return opcodeOf(name) !== undefined;
}

function immediates(name: string, numbers: readonly number[]): readonly number[] {
  if (/\.(load|store)/.test(name)) return [0, ...encoded(numbers[0] ?? 0)];
  if (name === "i32.const") return encoded(numbers[0], true);
  return name === "call" ? [0] : numbers;
}

class Reader {
  private readonly tokens: string[];

  constructor(
    text: string,
    private readonly locals: readonly string[],
  ) {
    this.tokens = text.match(/[()]|[^\s()]+/g)?.reverse() ?? [];
  }

  /** The code of each expression up to a closing bracket. */
  expressions(): number[][] {
    const all: number[][] = [];
    for (let token = this.tokens.pop(); token !== undefined && token !== ")"; token = this.tokens.pop()) {
      all.push(token === "(" ? this.instruction() : [...this.opcode("local.get"), this.locals.indexOf(token)]);
    }
    return all;
  }

  private opcode(name: string): number[] {
    const opcode = opcodeOf(name);
    if (opcode === undefined) throw new Error(`unknown instruction ${name}`);
    return opcode;
  }

  private instruction(): number[] {
    const name = this.tokens.pop() ?? "";
    const numbers = name.startsWith("local.") ? [this.locals.indexOf(this.tokens.pop() ?? "")] : [];
    while (/^-?\d/.test(this.tokens.at(-1) ?? "")) numbers.push(Number(this.tokens.pop()));
    const [opcode, operands] = [this.opcode(name), this.expressions()];
    if (name === "if") return [...operands[0], ...opcode, NO_RESULT, ...operands.slice(1).flat(), END];
    if (name === "block" || name === "loop") return [...opcode, NO_RESULT, ...operands.flat(), END];
    return [...operands.flat(), ...opcode, ...immediates(name, numbers)];
  }
}

export interface Routine {
  /** The names of the parameters, all `i32`, between spaces. */
  readonly parameters: string;
  readonly integers?: string;
  readonly vectors?: string;
  readonly result?: "i32" | "f64";
  readonly body: string;
}

const sized = (bytes: readonly number[]): number[] => [...encoded(bytes.length), ...bytes];
const named = (name: string): number[] => sized([...name].map((letter) => letter.charCodeAt(0)));

/** A module that imports `stage.memory` and exports the function as `run`. */
export function assemble({ parameters, integers, vectors, result, body }: Routine): Uint8Array<ArrayBuffer> {
  const [given, words, lanes] = [parameters, integers, vectors].map((names) => names?.match(/\S+/g) ?? []);
  const code = new Reader(body, [...given, ...words, ...lanes]).expressions().flat();
  const results = result === undefined ? [] : [VALUE_TYPES[result]];
  const sections: Record<number, number[]> = {
    1: [0x60, ...sized(given.map(() => VALUE_TYPES.i32)), ...sized(results)],
    2: [...named("stage"), ...named("memory"), 2, 0, 1],
    3: [0],
    7: [...named("run"), 0, 0],
    10: sized([2, words.length, VALUE_TYPES.i32, lanes.length, VALUE_TYPES.v128, ...code, END]),
  };
  const content = Object.entries(sections).flatMap(([id, entry]) => [Number(id), ...sized([1, ...entry])]);
  return Uint8Array.from([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, ...content]);
}

/** The text for each number below a count. */
export function times(count: number, text: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => text(index)).join(" ");
}

export function advance(local: string, amount: number | string): string {
  return `(local.set ${local} (i32.add ${local} ${typeof amount === "number" ? `(i32.const ${amount})` : amount}))`;
}

/** Repeats a body while taking `step` from a local each time. The local starts as a positive multiple of it. */
export function countdown(local: string, step: number, body: string): string {
  return `(loop ${body} ${advance(local, -step)} (br_if 0 ${local}))`;
}
