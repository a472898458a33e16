import { FLOAT64, rounderOf } from "../core/dtype.ts";
import type { Loop, Recipe } from "../core/recipe.ts";
import { StagedKernel } from "../simd/elementwise.ts";
import { LEAST_STAGED } from "../simd/stage.ts";
import { generate, ITEM_HELPERS, loadCode } from "./code.ts";

const NAMES = ["a", "b", "c"];
const UNROLLED = 8;
/** A loop shorter than this is not worth a version of its own. */
const SHORT = 24;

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

function isWatched({ check, tiny }: Recipe): boolean {
  return check !== undefined && tiny === undefined;
}

/** One test does for all the results of a turn. If it fails, nothing is stored and the plain loop takes over. */
function watchedSteps(recipe: Recipe, reads: (ahead: number) => string): string {
  const results = Array.from({ length: UNROLLED }, (_, ahead) => `r${ahead}`);
  const compute = computeCode({ ...recipe, check: undefined });
  const steps = results.map((result, ahead) => `${reads(ahead)}${compute}const ${result}=r;`);
  const stores = results.map((result, ahead) => `o[oi+${ahead}|0]=${result};`);
  return `${steps.join("")}r=${results.join("+")};if(r-r!==0)break;${stores.join("")}`;
}

/** Each input either stays on one item, which is read once, or moves in step with the output. */
function contiguousBody(recipe: Recipe, fixed: number): string {
  const inputs = recipe.inputs.map((_, input) => input);
  const moving = inputs.filter((input) => (fixed & (1 << input)) === 0);
  const once = inputs
    .filter((input) => !moving.includes(input))
    .map((input) => readCode(recipe, input, `${NAMES[input]}i`));
  const reads = (ahead: number): string =>
    moving.map((input) => readCode(recipe, input, `${NAMES[input]}i+${ahead}|0`)).join("");
  const step = (ahead: number): string => `${reads(ahead)}${computeCode(recipe)}${storeCode(recipe, `oi+${ahead}|0`)}`;
  const loop = (width: number): string => {
    const advance = ["o", ...moving.map((input) => NAMES[input])].map((name) => `${name}i=${name}i+${width}|0;`);
    const steps =
      width > 1 && isWatched(recipe)
        ? [watchedSteps(recipe, reads)]
        : Array.from({ length: width }, (_, ahead) => step(ahead));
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

/** A variant below this is contiguous, with a bit set for each input that stays on one item. */
const STRIDED = 8;
const FOLDING = 9;
/** Added to a variant whose blocks go to SIMD. */
const STAGED = 10;

function bodyOf(recipe: Recipe, variant: number): string {
  if (variant === STRIDED) return stridedBody(recipe);
  return variant === FOLDING ? foldingBody(recipe) : contiguousBody(recipe, variant);
}

export class Kernel {
  private readonly loops: (Loop | undefined)[] = new Array(2 * STAGED).fill(undefined);
  /** Only storing an integer wraps it, so a running one cannot be kept in a variable. */
  private readonly canFold: boolean;

  constructor(readonly recipe: Recipe) {
    this.canFold = !recipe.output.isInteger || recipe.second !== undefined;
  }

  /**
   * The best loop for a count and the strides of the output and the inputs. An output that stays put is being reduced.
   */
  loopFor(count: number, output: number, a: number, b = 1, c = 1): Loop {
    let variant = STRIDED;
    if (count >= SHORT) {
      if (output === 1 && ((a | b | c) & ~1) === 0) variant = 7 - a - 2 * b - 4 * c;
      else if (output === 0 && a === 0 && this.canFold && this.recipe.inputs.length === 2) variant = FOLDING;
      if (count >= LEAST_STAGED && this.recipe.vector !== undefined) {
        if (variant < STRIDED) variant += STAGED;
        else if (output === 0 && a === 0 && b === 1 && this.recipe.isOrderless) variant = FOLDING + STAGED;
      }
    }
    return this.variant(variant);
  }

  /** A loop that stores each result before it reads the next items, which may therefore be results. */
  get inOrder(): Loop {
    return this.variant(STRIDED);
  }

  private variant(variant: number): Loop {
    this.loops[variant] ??= variant < STAGED ? this.build(variant) : this.buildStaged(variant - STAGED);
    return this.loops[variant];
  }

  private buildStaged(variant: number): Loop {
    const plain = this.variant(variant === FOLDING && !this.canFold ? STRIDED : variant);
    const staged = StagedKernel.of(this.recipe);
    return (variant === FOLDING ? staged?.fold(plain) : staged?.line(plain)) ?? plain;
  }

  private build(variant: number): Loop {
    const { recipe } = this;
    const { inputs, output, apply, second, check } = recipe;
    const body = bodyOf(recipe, variant);
    const names = ["o", ...NAMES.slice(0, inputs.length)];
    const parameters = names.map((name) => `${name},${name}i,${name}s`).join();
    const entry = names.map((name) => `${name}i|=0;${name}s|=0;`).join("");
    const variables = inputs.flatMap((_, input) => variablesOf(recipe, input)).join();
    const round = output.isInexact ? rounderOf(output) : undefined;
    const source = `function(n,${parameters}){let ${variables},r,s,h;n|=0;${entry}${body}}`;
    return generate(source, { ...ITEM_HELPERS, apply, second, check, round });
  }
}
