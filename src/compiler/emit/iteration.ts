/** The steps of a `for` loop. Lists, tuples and ranges need no iterator object. */
import type { Label } from "../ir.ts";
import {
  all,
  choose,
  codes,
  constantNumber,
  hasItems,
  isObject,
  isSmallInt,
  type Site,
  whereNumber,
} from "./guards.ts";
import { labelName } from "./output.ts";

export function emitStartLoop(
  { output, operands: [iterable], span }: Site,
  [source, position]: readonly string[],
): string {
  const { code } = iterable;
  const iterator = output.at(
    span,
    choose([[isObject(iterable), () => `${code}.slotIterate()`]], () => output.call("iterateQuickly", code)),
  );
  return `if(${hasItems(iterable)}){${source}=${code};${position}=0}else{${source}=${iterator};${position}=-1}`;
}

function fromIterator({ output, span }: Site, step: string, exit: Label, item: string): string {
  return `if((x=${output.at(span, step)})===void 0)break ${labelName(exit)};${item}=x;`;
}

export function emitNext(site: Site, exit: Label, [item]: readonly string[]): string {
  const [source, position] = codes(site.operands);
  const byIndex = `if(${position}>=(x=${source}.items).length)break ${labelName(exit)};${item}=x[${position}++];`;
  return `if(${position}>=0){${byIndex}}else{${fromIterator(site, `${source}.next()`, exit, item)}}`;
}

export function emitNextPair(site: Site, exit: Label, [first, second]: readonly string[]): string {
  const [source] = codes(site.operands);
  return `${fromIterator(site, `${source}.nextPair()`, exit, first)}${second}=${source}.second;`;
}

export function emitStartCount(
  { output, operands, span }: Site,
  builtin: string,
  [iterator, next, stop, step]: readonly string[],
): string {
  const [callable, ...args] = operands;
  const bounds = args.length === 1 ? ["0", args[0].code, "1"] : [args[0].code, args[1].code, args[2]?.code ?? "1"];
  const hasStep = args.length < 3 || whereNumber(args[2], (n) => n !== 0, `${args[2].code}!==0`);
  const canCount = all(`${callable.code}===${output.original(builtin)}`, ...args.map(isSmallInt), hasStep);
  const made = output.call("iterate", `${output.call("callee", callable.code)}.call(${codes(args)})`);
  return (
    `if(${canCount}){${next}=${bounds[0]};${stop}=${bounds[1]};${step}=${bounds[2]};${iterator}=void 0}` +
    `else{${iterator}=${output.at(span, made)};${next}=${stop}=${step}=0}`
  );
}

export function emitNextCount(site: Site, exit: Label, [item]: readonly string[]): string {
  const [iterator, next, stop, step] = codes(site.operands);
  const isOver =
    constantNumber(site.operands[3]) === 1 ? `${next}>=${stop}` : `${step}>0?${next}>=${stop}:${next}<=${stop}`;
  const counted = `if(${isOver})break ${labelName(exit)};${item}=${next};${next}+=${step};`;
  return `if(${iterator}===void 0){${counted}}else{${fromIterator(site, `${iterator}.next()`, exit, item)}}`;
}
