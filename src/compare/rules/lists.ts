/** What gave a list in 2.7, and gives an iterator, a view or a range in 3.13. */

import { quote } from "../../tracing/quoting.ts";
import { textOf } from "../../tracing/source.ts";
import { is } from "../../tracing/syntax.ts";
import type { Alignment, Pair } from "../blame/alignment.ts";
import { type Draft, type Rule, shownNodeOf } from "../blame/cause.ts";
import { isText, type Twins } from "../blame/likeness.ts";
import type { Parting } from "../blame/parting.ts";
import type { Kind, Moment, Snapshot } from "../recording/moments.ts";
import { isPaddingMap } from "./syntax.ts";

const MAX_ITERATORS = 20;

/** `filter` gave a string or a tuple for one of those, and `map` may have raised in place of its list. */
const EAGER: readonly Kind[] = ["list", "tuple", "str", "unicode", "error"];

function wasList(kind: Kind): (twins: Twins) => boolean {
  return ([old, current]) => current.kind === kind && EAGER.includes(old.kind);
}

/** A slice of a range is a range because the whole was. */
function birthOf({ birth }: Snapshot, alignment: Alignment): Pair | undefined {
  const moment = birth?.moment;
  const whole = is(moment?.node, "Subscript") ? moment.inputs.find(({ value }) => value.kind === "range") : undefined;
  return whole ? birthOf(whole.value, alignment) : moment && alignment.pairOf(moment);
}

/** Whether the operation needed a list, as opposed to anything with the same items. */
function neededList(parting: Parting, { type }: Snapshot): boolean {
  const { newError, node, called, old } = parting;
  if (/indices must be|^IndexError|^ValueError/.test(newError)) return false;
  if (newError !== "") return newError.includes(type) || /must be a sequence|not reversible/.test(newError);
  if (parting.texts !== undefined && parting.showsMore("current", new RegExp(`<${type} object|${type}\\(`)))
    return true;
  const isEquality = node.kind === "Compare" && node.ops.every((operator) => operator === "==" || operator === "!=");
  return (
    isEquality || old.role === "truth" || is(node, "UnaryOp", "BoolOp") || /^(?:isinstance|type|bool)$/.test(called)
  );
}

function draftFor(pair: Pair, reason: string, related?: Draft["related"]): Draft {
  const text = textOf(pair.old.node);
  const { kind } = pair.old.value;
  const spelling = isText(pair.old.value) ? `"".join(${text})` : `${kind === "tuple" ? kind : "list"}(${text})`;
  return { pair, reason, fix: `Write ${quote(spelling)}.`, related };
}

/** The first operation that took items from an iterator, if another did so too by some time. */
function firstOfSeveralUses({ birth }: Snapshot, alignment: Alignment, until: number): Moment | undefined {
  let first: Moment | undefined;
  const uses = new Set<Moment>();
  for (const moment of alignment.traces["3.13"].moments.slice(birth?.moment?.time, until + 1)) {
    const given = moment.inputs.find(({ value, node }) => value.birth === birth && node !== moment.node);
    const isUse = moment.role === "turn" || (moment.role === "value" && is(moment.node, "Call", "Compare"));
    if (given === undefined || !isUse || moment.inputs.some(({ isDirect }) => isDirect)) continue;
    first ??= moment;
    if (uses.add(given).size > 1) return first;
  }
  return undefined;
}

/** The iterators among the operands, and those that they draw on. */
function iteratorsBehind(parting: Parting): Twins[] {
  const behind = parting.behindIterators.map(({ old, current }): Twins => [old.value, current.value]);
  return [...parting.twins, ...behind].filter(wasList("iterator")).slice(0, MAX_ITERATORS);
}

const became = ({ old }: Pair, what: string): string =>
  `It makes a ${old.hasRaised ? "list" : old.value.type} in 2.7, but in 3.13 ${what}`;

function usedAsList(parting: Parting, kind: Kind, what: string): Draft | undefined {
  const [, value] = parting.twins.find((twins) => wasList(kind)(twins) && neededList(parting, twins[1])) ?? [];
  const pair = value && birthOf(value, parting.alignment);
  return pair && draftFor(pair, `${became(pair, what)}.`);
}

function usedUp(parting: Parting): Draft | undefined {
  for (const [, value] of iteratorsBehind(parting)) {
    const pair = birthOf(value, parting.alignment);
    const first = firstOfSeveralUses(value, parting.alignment, parting.current.time);
    if (pair === undefined || first === undefined) continue;
    const place = shownNodeOf(first.node);
    const nature = `${became(pair, "an iterator")}, which gives each item only once.`;
    const reason = `${nature} Line ${place.line} had already taken from it.`;
    return draftFor(pair, reason, [[place, "3.13 uses the iterator up here"]]);
  }
  return undefined;
}

function putOff(parting: Parting): Draft | undefined {
  const isOwn =
    (parting.isAboutCallback || parting.old.hasRaised) &&
    wasList("iterator")([parting.old.value, parting.current.value]);
  const [[, value] = []] =
    parting.hasOtherLead || parting.isAboutCallback || parting.old.written ? [] : iteratorsBehind(parting);
  const pair = isOwn ? parting : value && birthOf(value, parting.alignment);
  if (pair === undefined || isPaddingMap(pair.old.node)) return undefined;
  return draftFor(pair, `${became(pair, "a lazy iterator")}, which does its work only when an item is asked for.`);
}

const NOT_A_LIST = "an iterator, which is not a list and has no length or truth of its own";

export const iterator: Rule = {
  name: "iterator",
  title: "`map`, `filter` and `zip` give a list only in 2.7",
  recognise: (parting) => (parting.newError ? usedAsList(parting, "iterator", NOT_A_LIST) : undefined),
  explain: (parting) => usedAsList(parting, "iterator", NOT_A_LIST) ?? usedUp(parting) ?? putOff(parting),
};

/** A view that no longer holds what the list does has followed its dict. */
function followedDict(parting: Parting): Draft | undefined {
  const { old, current, newError, alignment } = parting;
  const bag = ({ parts = [] }: Snapshot): string => `${parts.map(({ content }) => content).sort()}`;
  const hasChanged =
    /changed size|keys changed/.test(newError) ||
    (old.role === "turn" && !parting.hasRaised && !parting.hasOtherLead && !parting.alignment.shuffled.has(old));
  const isStale = (twins: Twins): boolean => wasList("view")(twins) && (hasChanged || bag(twins[0]) !== bag(twins[1]));
  const candidates: readonly Twins[] = hasChanged || old.role === "turn" ? parting.twins : [[old.value, current.value]];
  const [, value] = candidates.find(isStale) ?? [];
  const pair = value && birthOf(value, alignment);
  if (pair === undefined || pair.old === old) return undefined;
  return draftFor(pair, `${became(pair, "a view")}. The list is a copy, but the view changes when the dict does.`);
}

const A_VIEW = "a view, which is not a list";

export const dictView: Rule = {
  name: "dict-view",
  title: "`keys`, `values` and `items` give a list only in 2.7",
  recognise: (parting) =>
    parting.newError ? (usedAsList(parting, "view", A_VIEW) ?? followedDict(parting)) : undefined,
  explain: (parting) =>
    followedDict(parting) ?? (parting.old.role === "truth" ? undefined : usedAsList(parting, "view", A_VIEW)),
};

const A_RANGE = "a range object, which cannot be changed and never equals a list";

export const range: Rule = {
  name: "range",
  title: "`range` gives a list only in 2.7",
  recognise: (parting) => (parting.newError ? usedAsList(parting, "range", A_RANGE) : undefined),
  explain: (parting) => (parting.old.role === "truth" ? undefined : usedAsList(parting, "range", A_RANGE)),
};
