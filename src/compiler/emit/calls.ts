import type { Action } from "../ir.ts";
import { EXPECTS_FAILURE } from "../unit.ts";
import {
  all,
  type Case,
  choose,
  codes,
  isObject,
  isSmallInt,
  isStr,
  onFailure,
  type Site,
  type Typed,
} from "./guards.ts";
import { member, type Output } from "./output.ts";

type Call = Extract<Action, { kind: "call" }>;

/** Shortcuts for common calls of builtins. They apply only while the name still means the builtin. */
const INTRINSICS = new Map<string, (output: Output, args: readonly Typed[]) => Case[]>([
  [
    "len",
    (output, [value, extra]) =>
      value === undefined || extra !== undefined
        ? []
        : [
            [isObject(value), () => output.call("wholeLength", `${value.code}.slotLength()`)],
            [isStr(value), () => output.call("strLength", value.code)],
          ],
  ],
  ["min", (_, args) => extreme(args, "<")],
  ["max", (_, args) => extreme(args, ">")],
  ["abs", (_, args) => (args.length === 1 ? [[isSmallInt(args[0]), () => `Math.abs(${args[0].code})`]] : [])],
  [
    "isinstance",
    (output, args) => {
      const test = (): string =>
        `${member(args[0].code, "type")}===${args[1].code}||${output.call("isInstance", ...codes(args))}`;
      return args.length === 2 ? [[true, test]] : [];
    },
  ],
  ["type", (output, args) => (args.length === 1 ? [[true, () => output.call("reportedTypeOf", args[0].code)]] : [])],
  [
    "str",
    (output, args) =>
      args.length === 1 ? [[isSmallInt(args[0]), () => output.call("decimalText", args[0].code)]] : [],
  ],
]);

function extreme(args: readonly Typed[], beats: "<" | ">"): Case[] {
  if (args.length < 2 || args.length > 4) return [];
  const [first, ...rest] = codes(args);
  const value = (): string => `(x=${first},${rest.map((other) => `x=${other}${beats}x?${other}:x`).join(",")})`;
  return [[all(...args.map(isSmallInt)), value]];
}

function intrinsicCases(
  { output }: Site,
  { builtin, keywords }: Call,
  callable: Typed,
  args: readonly Typed[],
): Case[] {
  if (!output.isHot || builtin === undefined || keywords.length > 0 || output.boundGlobals.has(builtin)) return [];
  const cases = INTRINSICS.get(builtin)?.(output, args) ?? [];
  if (cases.length === 0) return [];
  const isOriginal = `${callable.code}===${output.original(builtin)}`;
  return cases.map(([guard, value]) => [all(isOriginal, guard), value]);
}

function invocation(output: Output, callable: string, args: readonly string[], keywords: readonly string[]): string {
  if (keywords.length === 0) return `${callable}.call(${args})`;
  const names = keywords.map((name) => output.text(name));
  // The comment keeps sites apart, and the two forms of a method call, which differ in their count of arguments.
  const made = `new ${output.support("KeywordCall")}([${names}])/*${output.spans.length} ${args.length}*/`;
  const site = output.pinned(output.hoist(made));
  if (!output.isHot) return `${site}.call(${[callable, ...args]})`;
  const caller = `(x=${callable}).type===${output.support("FunctionType")}?${site}.direct:${site}`;
  return `(${caller}).call(${["x", ...args]})`;
}

/** The builtins that a `try` most often surrounds, and which can hand back their exception instead of throwing it. */
const MAY_FAIL_QUIETLY = new Set(["int", "next"]);

export function emitCall(site: Site, action: Call, result: string): string {
  const { output, operands, span } = site;
  const [callable, receiver] = operands;
  const args = operands.slice(action.isMethod ? 2 : 1);
  const invoke = (target: string, first: string[]): string =>
    invocation(output, target, [...first, ...codes(args)], action.keywords);
  const plain = (): string =>
    invoke(isObject(callable) === true ? callable.code : output.call("callee", callable.code), []);
  const general = (): string =>
    action.isMethod ? `${receiver.code}!==void 0?${invoke(callable.code, [receiver.code])}:${plain()}` : plain();
  const call = choose(intrinsicCases(site, action, callable, args), general);
  if (!output.catcher?.expectsFailure) return `${result}=${output.at(span, call)};`;
  if (MAY_FAIL_QUIETLY.has(action.builtin ?? "") && args.length === 1 && action.keywords.length === 0) {
    return onFailure(output, output.at(span, output.call("tryCall", callable.code, args[0].code)), result);
  }
  if (action.method === "send" && args.length === 1 && action.keywords.length === 0) {
    return onFailure(output, output.at(span, output.call("trySend", ...codes(operands))), result);
  }
  if (!output.isHot) return `${result}=${output.at(span, call)};`;
  const here = output.site(span);
  const isPython = `${member(callable.code, "type")}===${output.support("FunctionType")}`;
  const note = output.siteNote;
  return onFailure(
    output,
    `(${note}=${isPython}?${here + EXPECTS_FAILURE}:${here},x=${call},${note}=${here},x)`,
    result,
  );
}
