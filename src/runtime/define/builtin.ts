/** Binding the arguments of a builtin, with the errors that CPython gives for each kind of signature. */
import { keywordDicts } from "../calls/keyword-dicts.ts";
import { PyDict } from "../dict.ts";
import { typeError } from "../exceptions/errors.ts";
import type { Keywords, PyObject, Value } from "../object.ts";
import { closestName } from "../suggestions.ts";
import { tupleOf } from "../values.ts";
import { parseSignature, type Signature } from "./signature.ts";

export type Argument = Value | undefined;

export interface Description {
  /** The parameters as `def` spells them, without `self`. See `parseSignature`. */
  readonly signature?: string;
  readonly doc?: string;
  /** CPython's message for a wrong number of arguments, where it is not the one that the signature implies. */
  readonly arityError?: (given: number, keywordCount: number) => string | undefined;
  /** The same, for a keyword that the signature does not have. */
  readonly keywordError?: (name: string) => string;
  /** The function that CPython hands the keywords to, and so blames for an unknown one. */
  readonly keywordsGoTo?: string;
  /** For an `__init__` that takes no keywords: whether to leave them to this instance's own `__new__`. */
  readonly ignoresKeywords?: (self: Value) => boolean;
}

export type BuiltinStyle = "function" | "slot" | "constructor";

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export const builtinWording = {
  /** For a builtin that takes no keywords. `bound` is "at least ", "at most " or empty. */
  wrongCount({ name, style, signature }: Builtin, bound: string, expected: number, given: number): string {
    const takesSeveral = signature.hasVarargs || signature.positional.length > 1;
    const subject = style !== "slot" ? `${name} ` : takesSeveral ? " " : "";
    return `${subject}expected ${bound}${count(expected, "argument")}, got ${given}`;
  },
};

/** What every kind of builtin has: names, a docstring, and a signature that binds arguments. */
export class Builtin {
  readonly signature: Signature;
  readonly doc: string | undefined;
  private readonly customArityError: Description["arityError"];
  private readonly customKeywordError: Description["keywordError"];
  private readonly keywordsGoTo: string;
  private readonly ignoresKeywords: Description["ignoresKeywords"];

  constructor(
    /** The name in errors about arguments. For `__new__` and `__init__` it is the class's. */
    readonly name: string,
    /** With its class or module: `list.append`, `math.sqrt`. */
    readonly qualifiedName: string,
    description: Description,
    readonly style: BuiltinStyle = "function",
    /** `__name__`. */
    readonly ownName: string = name,
  ) {
    this.signature = parseSignature(description.signature ?? "");
    this.doc = description.doc;
    this.customArityError = description.arityError;
    this.customKeywordError = description.keywordError;
    this.keywordsGoTo = description.keywordsGoTo ?? name;
    this.ignoresKeywords = description.ignoresKeywords;
  }

  /** If a positional call can go straight to the body, the defaults of its parameters, which are at most four. */
  get fallbacks(): readonly Argument[] | undefined {
    const { blank, hasVarargs, hasVarkeywords } = this.signature;
    return blank !== undefined && blank.length <= 4 && !hasVarargs && !hasVarkeywords ? blank : undefined;
  }

  /** The arguments of the body, given those of a call. The first `skipped` of them are not the signature's. */
  bind(args: Value[], keywords: Keywords, skipped: number): Argument[] {
    return this.bindQuickly(args, keywords, skipped) ?? this.bindInFull(args, keywords, skipped);
  }

  /** For a correct call whose required arguments are positional, and whose keywords all name parameters. */
  private bindQuickly(args: Value[], keywords: Keywords, skipped: number): Argument[] | undefined {
    const { positional, requiredCount, hasVarargs, hasVarkeywords, blank } = this.signature;
    const end = args.length - keywords.length;
    const named = Math.min(end - skipped, positional.length);
    if (blank === undefined || named < requiredCount || (skipped + named < end && !hasVarargs)) return undefined;
    const bound = blank.slice();
    for (let i = 0; i < named; i++) bound[i] = args[skipped + i];
    for (let i = 0; i < keywords.length; i++) {
      const place = this.placeOf(keywords[i], positional.length + (hasVarargs ? 1 : 0));
      if (place < named) return undefined;
      bound[place] = args[end + i];
    }
    if (hasVarargs && skipped + named < end) bound[positional.length] = tupleOf(args.slice(skipped + named, end));
    if (hasVarkeywords) bound[bound.length - 1] = new PyDict();
    return bound;
  }

  private bindInFull(args: Value[], keywords: Keywords, skipped: number): Argument[] {
    const { positional, keywordOnly, hasVarargs, hasVarkeywords } = this.signature;
    const end = args.length - keywords.length;
    if (keywords.length > 0 && this.ignoresKeywords?.(args[0])) return this.bind(args.slice(0, end), [], skipped);
    const given = end - skipped;
    this.checkCounts(given, keywords.length);
    const bound: Argument[] = [];
    for (let i = 0; i < positional.length; i++) bound.push(i < given ? args[skipped + i] : undefined);
    if (hasVarargs) bound.push(tupleOf(args.slice(Math.min(skipped + positional.length, end), end)));
    const firstKeywordOnly = bound.length;
    for (let i = 0; i < keywordOnly.length; i++) bound.push(undefined);
    const extra = hasVarkeywords ? new PyDict() : undefined;
    let unexpected: string | undefined;
    for (let i = 0; i < keywords.length; i++) {
      const place = this.placeOf(keywords[i], firstKeywordOnly);
      if (place >= 0 && bound[place] !== undefined) throw this.givenTwice(keywords[i], place);
      if (place >= 0) bound[place] = args[end + i];
      else if (extra !== undefined) extra.set(keywords[i], args[end + i]);
      else unexpected ??= keywords[i];
    }
    this.fillDefaults(bound, firstKeywordOnly);
    if (unexpected !== undefined) throw this.unexpectedKeyword(unexpected);
    if (extra !== undefined) bound.push(extra.size > 0 ? keywordDicts.forBuiltin(extra, keywords) : extra);
    return bound;
  }

  get takesKeywords(): boolean {
    const { positional, positionalOnlyCount, keywordOnly, hasVarkeywords } = this.signature;
    return hasVarkeywords || keywordOnly.length > 0 || positional.length > positionalOnlyCount;
  }

  private checkCounts(given: number, keywordCount: number): void {
    const { positional, positionalOnlyCount, requiredCount, keywordOnly, hasVarargs, hasVarkeywords } = this.signature;
    if (keywordCount > 0 && !this.takesKeywords) {
      const subject = this.style === "slot" ? `wrapper ${this.name}` : this.qualifiedName;
      throw typeError(`${subject}() takes no keyword arguments`);
    }
    const total = positional.length + keywordOnly.length;
    if (!hasVarargs && !hasVarkeywords && given + keywordCount > total && this.takesKeywords) {
      const noun = given === 0 ? "keyword argument" : "argument";
      const message = `${this.name}() takes at most ${count(total, noun)} (${given + keywordCount} given)`;
      throw typeError(this.customArityError?.(given + keywordCount, keywordCount) ?? message);
    }
    if ((given > positional.length && !hasVarargs) || given < Math.min(requiredCount, positionalOnlyCount)) {
      throw typeError(this.customArityError?.(given, keywordCount) ?? this.arityMessage(given));
    }
  }

  private arityMessage(given: number): string {
    const { positional, positionalOnlyCount, requiredCount, hasVarargs, hasVarkeywords } = this.signature;
    const isPlain = !this.takesKeywords || hasVarkeywords;
    const most = hasVarargs ? Number.POSITIVE_INFINITY : positional.length;
    const least = isPlain ? requiredCount : Math.min(requiredCount, positionalOnlyCount);
    const expected = given < least ? least : most;
    const isExact = given < least ? least === most : requiredCount === most;
    const bound = isExact ? "" : given < least ? "at least " : "at most ";
    if (!isPlain) {
      if (most === 0) return `${this.name}() takes no positional arguments`;
      return `${this.name}() takes ${bound || "exactly "}${count(expected, "positional argument")} (${given} given)`;
    }
    if (this.style === "function" && !hasVarkeywords && isExact && most <= 1) {
      return `${this.qualifiedName}() takes ${most === 0 ? "no arguments" : "exactly one argument"} (${given} given)`;
    }
    return builtinWording.wrongCount(this, bound, expected, given);
  }

  private placeOf(name: string, firstKeywordOnly: number): number {
    const { positional, positionalOnlyCount, keywordOnly } = this.signature;
    for (let i = positionalOnlyCount; i < positional.length; i++) if (positional[i].name === name) return i;
    for (let i = 0; i < keywordOnly.length; i++) if (keywordOnly[i].name === name) return firstKeywordOnly + i;
    return -1;
  }

  private fillDefaults(bound: Argument[], firstKeywordOnly: number): void {
    const { positional, keywordOnly } = this.signature;
    for (let i = 0; i < positional.length + keywordOnly.length; i++) {
      const parameter = i < positional.length ? positional[i] : keywordOnly[i - positional.length];
      const place = i < positional.length ? i : firstKeywordOnly + i - positional.length;
      if (bound[place] !== undefined) continue;
      if (!parameter.isOptional) {
        throw typeError(`${this.name}() missing required argument '${parameter.name}' (pos ${i + 1})`);
      }
      bound[place] = parameter.fallback;
    }
  }

  private givenTwice(name: string, place: number): PyObject {
    return typeError(`argument for ${this.name}() given by name ('${name}') and position (${place + 1})`);
  }

  private unexpectedKeyword(name: string): PyObject {
    if (this.customKeywordError !== undefined) return typeError(this.customKeywordError(name));
    const { positional, positionalOnlyCount, keywordOnly } = this.signature;
    const names = [...positional.slice(positionalOnlyCount), ...keywordOnly].map((parameter) => parameter.name);
    return unexpectedKeywordError(this.keywordsGoTo, name, names);
  }
}

export function unexpectedKeywordError(functionName: string, name: string, accepted: readonly string[]): PyObject {
  const suggestion = closestName(name, accepted);
  const hint = suggestion === undefined ? "" : `. Did you mean '${suggestion}'?`;
  return typeError(`${functionName}() got an unexpected keyword argument '${name}'${hint}`);
}
