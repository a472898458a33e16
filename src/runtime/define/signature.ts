import type { Value } from "../object.ts";
import { EMPTY_TUPLE, None } from "../values.ts";

export interface Parameter {
  readonly name: string;
  readonly isOptional: boolean;
  /** What the body receives when the argument is left out. */
  readonly fallback: Value | undefined;
}

/** A builtin's parameters, not counting `self`. The body takes the positional ones, `*args`, the rest, `**kwargs`. */
export interface Signature {
  readonly text: string;
  readonly positional: readonly Parameter[];
  readonly positionalOnlyCount: number;
  readonly requiredCount: number;
  readonly keywordOnly: readonly Parameter[];
  readonly hasVarargs: boolean;
  readonly hasVarkeywords: boolean;
  /** What the body gets for each parameter that is left out. There is none if a keyword is required. */
  readonly blank: readonly (Value | undefined)[] | undefined;
}

const CONSTANTS = new Map<string, Value>([
  ["None", None],
  ["True", true],
  ["False", false],
]);

/** Only constants, integers and plain strings are passed on. For any other default, such as `?`, the body gets undefined. */
function parseDefault(text: string): Value | undefined {
  if (text[0] === "'") return text.slice(1, -1).replaceAll("\\n", "\n");
  return String(Number.parseInt(text, 10)) === text ? Number(text) : CONSTANTS.get(text);
}

function parseParameter(text: string): Parameter {
  const split = text.indexOf("=");
  if (split < 0) return { name: text, isOptional: false, fallback: undefined };
  return { name: text.slice(0, split), isOptional: true, fallback: parseDefault(text.slice(split + 1)) };
}

/** Most builtins have one of a few signatures. */
const parsed = new Map<string, Signature>();

/** Reads a parameter list as `def` spells it: `"value, start=0, /, *, key=None"`. */
export function parseSignature(text: string): Signature {
  const signature = parsed.get(text) ?? parseAnew(text);
  parsed.set(text, signature);
  return signature;
}

function parseAnew(text: string): Signature {
  const positional: Parameter[] = [];
  const keywordOnly: Parameter[] = [];
  let current = positional;
  let positionalOnlyCount = 0;
  let hasVarargs = false;
  let hasVarkeywords = false;
  for (const part of text === "" ? [] : text.split(", ")) {
    if (part === "/") positionalOnlyCount = positional.length;
    else if (part.startsWith("**")) hasVarkeywords = true;
    else if (part.startsWith("*")) {
      hasVarargs = part !== "*";
      current = keywordOnly;
    } else current.push(parseParameter(part));
  }
  const requiredCount = positional.filter((parameter) => !parameter.isOptional).length;
  const fallbacks = [...positional, ...keywordOnly].map((parameter) => parameter.fallback);
  if (hasVarargs) fallbacks.splice(positional.length, 0, EMPTY_TUPLE);
  if (hasVarkeywords) fallbacks.push(undefined);
  const blank = keywordOnly.every((parameter) => parameter.isOptional) ? fallbacks : undefined;
  return { text, positional, positionalOnlyCount, requiredCount, keywordOnly, hasVarargs, hasVarkeywords, blank };
}
