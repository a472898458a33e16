/**
 * Inner loops, generated for each operation, dtype and pattern of strides. Each is a function of its own, so V8 sees one
 * kind of typed array and one operation in it, which it inlines. No text of the program's goes into one.
 */
import { PyComplex } from "../../../types/complex/complex.ts";
import { type DType, FLOAT64, rounderOf } from "../core/dtype.ts";
import type { ItemFunction } from "../core/items.ts";
import { type Item, joinWords, SAFE_HIGH, type Storage, WORD, writeWide } from "../core/storage.ts";

/** A count, and then the storage, first place and stride of the output and of each input. */
export type Loop = (count: number, ...operands: (Storage | number)[]) => void;

export interface Recipe {
  readonly inputs: readonly DType[];
  readonly output: DType;
  readonly apply: ItemFunction;
  /** Each lane of an input is an argument. `apply` then gives the output's first lane, and this its second. */
  readonly second?: ItemFunction;
  /** Whether 64-bit integers are read as the nearest doubles. */
  readonly readsDoubles?: boolean;
  /** Called with the result and the inputs when the result is not finite, or is smaller than `tiny`. */
  readonly check?: (result: Item, x: Item, y?: Item) => void;
  readonly tiny?: number;
}

const NAMES = ["a", "b", "c"];
const UNROLLED = 8;
/** A loop shorter than this is not worth a version of its own. */
const SHORT = 24;

const generated = { count: 0 };

/** Compiles `source`, an expression, with each of `helpers` in scope. */
export function generate<Made>(source: string, helpers: Record<string, unknown> = {}): Made {
  const names = Object.keys(helpers);
  const constants = names.map((name, index) => `const ${name}=helpers[${index}];`).join("");
  // V8 would share what it learns between functions that have the same source, so each is numbered.
  return new Function("helpers", `"use strict";${constants}return ${source}//${generated.count++}`)(
    Object.values(helpers),
  );
}

/** An expression for an item. It may use the variable `h`, and the helpers in `ITEM_HELPERS`. */
export function loadCode(dtype: DType, data: string, place: string, asDouble = false): string {
  if (dtype.lanes === 1) return `${data}[${place}]`;
  const [first, second] = [`${data}[(${place})<<1]`, `${data}[(${place})<<1|1]`];
  if (dtype.kind === "c") return `new Complex(${first},${second})`;
  const high = dtype.kind === "u" ? `(${second}>>>0)` : second;
  if (asDouble) return `${high}*${WORD}+(${first}>>>0)`;
  return `((h=${high})<${SAFE_HIGH}&&h>-${SAFE_HIGH}?h*${WORD}+(${first}>>>0):joinWords(${first},h))`;
}

export const ITEM_HELPERS = { Complex: PyComplex, joinWords, writeWide };

/** Statements that copy an item without looking at it. */
export function moveCode(dtype: DType, target: string, to: string, source: string, from: string): string {
  if (dtype.lanes === 1) return `${target}[${to}]=${source}[${from}];`;
  return ["", "|1"].map((lane) => `${target}[(${to})<<1${lane}]=${source}[(${from})<<1${lane}];`).join("");
}

function storeCode({ output, second }: Recipe, place: string): string {
  if (second !== undefined) return `o[(${place})<<1]=r;o[(${place})<<1|1]=s;`;
  if (output.kind === "c") return `o[(${place})<<1]=r.real;o[(${place})<<1|1]=r.imaginary;`;
  if (output.family === "wide") return `writeWide(o,${place},r);`;
  return `o[${place}]=${output.kind === "b" ? "r|0" : "r"};`;
}

function variablesOf({ inputs, second }: Recipe, input: number): string[] {
  return second !== undefined && inputs[input].lanes === 2 ? [`x${input}`, `y${input}`] : [`x${input}`];
}

function readCode(recipe: Recipe, input: number, place: string): string {
  const data = NAMES[input];
  const [first, second] = variablesOf(recipe, input);
  if (second !== undefined) return `${first}=${data}[(${place})<<1];${second}=${data}[(${place})<<1|1];`;
  return `${first}=${loadCode(recipe.inputs[input], data, place, recipe.readsDoubles)};`;
}

/** Statements that leave the result in `r`. */
function computeCode(recipe: Recipe): string {
  const { inputs, output, second, check, tiny } = recipe;
  const args = inputs.flatMap((_, input) => variablesOf(recipe, input)).join();
  if (second !== undefined) return `r=apply(${args});s=second(${args});`;
  const result = output.kind === "f" && output !== FLOAT64 ? `r=round(apply(${args}));` : `r=apply(${args});`;
  if (check === undefined) return result;
  const isOdd = output.kind === "c" ? "round(r.real)*0+round(r.imaginary)*0!==0" : "r-r!==0";
  const isTiny = tiny !== undefined && output.kind === "f" ? `||Math.abs(r)<${tiny}` : "";
  const shown = output.kind === "c" ? "new Complex(round(r.real),round(r.imaginary))" : "r";
  return `${result}if(${isOdd}${isTiny})check(${shown},${args});`;
}

function stridedBody(recipe: Recipe): string {
  const reads = recipe.inputs.map((_, input) => readCode(recipe, input, `${NAMES[input]}i`)).join("");
  const steps = ["o", ...NAMES.slice(0, recipe.inputs.length)].map((name) => `${name}i=${name}i+${name}s|0;`).join("");
  return `for(;n>0;n=n-1|0){${reads}${computeCode(recipe)}${storeCode(recipe, "oi")}${steps}}`;
}

/** Each input either stays on one item, which is read once, or moves in step with the output. */
function contiguousBody(recipe: Recipe, fixed: number): string {
  const inputs = recipe.inputs.map((_, input) => input);
  const moving = inputs.filter((input) => (fixed & (1 << input)) === 0);
  const once = inputs
    .filter((input) => !moving.includes(input))
    .map((input) => readCode(recipe, input, `${NAMES[input]}i`));
  const step = (ahead: number): string => {
    const reads = moving.map((input) => readCode(recipe, input, `${NAMES[input]}i+${ahead}|0`)).join("");
    return `${reads}${computeCode(recipe)}${storeCode(recipe, `oi+${ahead}|0`)}`;
  };
  const loop = (width: number): string => {
    const advance = ["o", ...moving.map((input) => NAMES[input])].map((name) => `${name}i=${name}i+${width}|0;`);
    const steps = Array.from({ length: width }, (_, ahead) => step(ahead));
    return `for(;n>=${width};n=n-${width}|0){${steps.join("")}${advance.join("")}}`;
  };
  // V8 inlines a long function only so many times, and a call that is left would box its doubles.
  const isBrief = recipe.apply.toString().length < 28 && recipe.output.lanes === 1;
  return `${once.join("")}${isBrief ? loop(UNROLLED) : ""}${loop(1)}`;
}

/** The output stays on one item, which is also the first input. */
function foldingBody(recipe: Recipe): string {
  const keep = recipe.second !== undefined ? "x0=r;y0=s;" : recipe.output.kind === "b" ? "x0=r|0;" : "x0=r;";
  const step = `${readCode(recipe, 1, "bi")}${computeCode(recipe)}${keep}bi=bi+bs|0;`;
  const finish = `r=x0;${recipe.second !== undefined ? "s=y0;" : ""}${storeCode(recipe, "oi")}`;
  return `${readCode(recipe, 0, "ai")}for(;n>0;n=n-1|0){${step}}${finish}`;
}

const STRIDED = 8;
const FOLDING = 9;

export class Kernel {
  private readonly loops: (Loop | undefined)[] = new Array(FOLDING + 1).fill(undefined);
  /** Only storing an integer wraps it, so a running one cannot be kept in a variable. */
  private readonly canFold: boolean;

  constructor(readonly recipe: Recipe) {
    this.canFold = !recipe.output.isInteger || recipe.second !== undefined;
  }

  /** The best loop for a count and the strides of the output and the inputs. An output that stays put is being reduced. */
  loopFor(count: number, output: number, a: number, b = 1, c = 1): Loop {
    let variant = STRIDED;
    if (count >= SHORT) {
      if (output === 1 && ((a | b | c) & ~1) === 0) variant = 7 - a - 2 * b - 4 * c;
      else if (output === 0 && a === 0 && this.canFold && this.recipe.inputs.length === 2) variant = FOLDING;
    }
    return this.loops[variant] ?? this.build(variant);
  }

  private build(variant: number): Loop {
    const { recipe } = this;
    const { inputs, output, apply, second, check } = recipe;
    const body =
      variant === STRIDED
        ? stridedBody(recipe)
        : variant === FOLDING
          ? foldingBody(recipe)
          : contiguousBody(recipe, variant);
    const names = ["o", ...NAMES.slice(0, inputs.length)];
    const parameters = names.map((name) => `${name},${name}i,${name}s`).join();
    const entry = names.map((name) => `${name}i|=0;${name}s|=0;`).join("");
    const variables = inputs.flatMap((_, input) => variablesOf(recipe, input)).join();
    const round = output.isInexact ? rounderOf(output) : undefined;
    const source = `function(n,${parameters}){let ${variables},r,s,h;n|=0;${entry}${body}}`;
    const loop = generate<Loop>(source, { ...ITEM_HELPERS, apply, second, check, round });
    this.loops[variant] = loop;
    return loop;
  }
}

/** Makes a function of each dtype on first use. */
export function byDType<Made>(make: (dtype: DType) => Made): (dtype: DType) => Made {
  const made: Made[] = [];
  return (dtype) => {
    made[dtype.code] ??= make(dtype);
    return made[dtype.code];
  };
}
