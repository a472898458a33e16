import type { PyObject, Value } from "../../runtime/object.ts";
import type { Call, Expression, Node } from "../../syntax/tree.ts";
import { PyGenerator } from "../../types/generator/generator.ts";
import type { Failure } from "../flow/failures.ts";
import { isFile } from "../flow/texts.ts";
import { calledName, enclosing, is, isTested, quote, receiverOf, subtree, targetFor, words } from "../syntax.ts";
import { onEarly, sample } from "../tracing/events.ts";
import type { Frame } from "../tracing/frame.ts";
import { bindingOf, parentOf, type Source, textOf } from "../tracing/source.ts";
import { isInstance, isIterator, isNumber, type Maybe, sizeOf, textIn } from "../values/inspect.ts";
import type { Draft, Reporter, Rule } from "./rule.ts";
import { raised } from "./wording.ts";

const CONSUMERS = words(
  "list tuple set frozenset dict sorted sum min max join extend update Counter deque fromiter mean fsum reduce median",
);
const FILE_READERS = words("read readlines");
const WRAPPERS = words("enumerate zip map filter izip imap ifilter reader DictReader");

/** What has happened to an iterator. */
interface History {
  /** What made it, and what it draws its items from. */
  maker?: Node;
  sources?: readonly PyObject[];
  /** What read it to its end, having got something out of it. */
  drainedBy?: Node;
  /** The last `in`, which took all the items up to its match. */
  searchedBy?: Node;
  /** It is read a piece at a time, so whoever takes "the rest" knows that there may be none. */
  isStepped?: boolean;
}

const histories = new WeakMap<PyObject, History>();

function historyOf(iterator: PyObject): History {
  const history = histories.get(iterator) ?? {};
  histories.set(iterator, history);
  return history;
}

function isOneShot(value: Maybe): value is PyObject {
  return isIterator(value) || isFile(value);
}

/** An iterator and all those behind it. */
function chainOf(iterator: PyObject, depth = 0): PyObject[] {
  const sources = depth > 5 ? [] : (histories.get(iterator)?.sources ?? []);
  return [iterator, ...sources.flatMap((source) => chainOf(source, depth + 1))];
}

/** An iterator of the user's own class may start afresh each time that it is looped over. */
function isSpent(iterator: PyObject): boolean {
  return chainOf(iterator).some(
    (each) => !isInstance(each) && !isFile(each) && histories.get(each)?.drainedBy !== undefined,
  );
}

function drain(iterator: PyObject, by: Node): void {
  // A `zip` ends with its shortest source, and may leave items in the others.
  const { sources = [] } = historyOf(iterator);
  historyOf(iterator).drainedBy ??= by;
  if (sources.length === 1) drain(sources[0], by);
}

function draftFor(iterator: PyObject, mention: Node, use: Node, outcome: string): Draft | undefined {
  const spent = chainOf(iterator).findLast((each) => histories.get(each)?.drainedBy);
  const { maker, drainedBy, isStepped } = spent ? historyOf(spent) : historyOf(iterator);
  if (spent === undefined || drainedBy === undefined || isStepped) return undefined;
  const kind = isFile(spent) ? "a file" : spent instanceof PyGenerator ? "a generator" : `a ${spent.type.name} object`;
  const target = maker && targetFor(maker);
  const earlier =
    drainedBy === use ? "An earlier turn of the same code" : `${quote(drainedBy)} on line ${drainedBy.line}`;
  const subject =
    target && textOf(target) !== textOf(mention)
      ? `${quote(mention)} reads from ${quote(target)}, which`
      : quote(mention);
  return {
    at: maker && !isFile(spent) ? maker : use,
    label: maker && !isFile(spent) ? "this can be read only once" : "nothing is left to read",
    message: `${subject} is ${kind}${maker ? `, made by ${quote(maker)}` : ""}, and gives each item only once. ${earlier} used it up, so on line ${use.line} ${quote(use)} ${outcome}.`,
    fix: isFile(spent)
      ? "Read the lines into a list once, or go back to the start with `seek(0)`."
      : `Keep the items in a list${maker ? `, as in ${quote(`list(${textOf(maker).replace(/^\((.*)\)$/, "$1")})`)}` : ""}, or make the iterator again.`,
    related: [
      [drainedBy, "this uses it up"],
      [use, "this finds it empty"],
    ],
  };
}

function settle(iterator: PyObject, mention: Node, use: Node, gotNothing: boolean, reporter: Reporter): void {
  const draft = gotNothing ? draftFor(iterator, mention, use, "got nothing") : undefined;
  if (draft !== undefined) reporter.report(draft);
  else if (!gotNothing) drain(iterator, use);
}

/** Whether an expression may give an iterator that has been seen before. */
function mayBeReused(node: Expression): boolean {
  if (node.kind === "GeneratorExp") return mayBeReused(node.generators[0].iter);
  return node.kind === "Call"
    ? WRAPPERS.has(calledName(node)) && node.args.some(mayBeReused)
    : is(node, "Name", "Attribute", "Subscript");
}

function watchLoop(loop: Node, iterable: Expression, reporter: Reporter): void {
  const canLeave = loop.kind === "For" && subtree(loop).some((node) => node.kind === "Break");
  let iterator: PyObject | undefined;
  let steps = 0;
  onEarly(iterable, "value", (_frame, value) => {
    iterator = typeof value === "object" && sizeOf(value) === undefined && isOneShot(value) ? value : undefined;
    steps = 0;
    if (iterator && canLeave && !historyOf(iterator).drainedBy) historyOf(iterator).isStepped = true;
  });
  onEarly(iterable, "advance", () => steps++);
  onEarly(iterable, "exhaust", () => iterator && settle(iterator, iterable, iterable, steps === 1, reporter));
}

function isEmpty(result: Value): boolean {
  return sizeOf(result) === 0 || textIn(result) === "" || (isNumber(result) && result === 0);
}

function watchCall(call: Call, reporter: Reporter): void {
  const name = calledName(call);
  const receiver = receiverOf(call);
  const eachIterator = (
    nodes: readonly Expression[],
    visit: (iterator: PyObject, node: Expression, result: Value) => void,
  ): void => {
    const candidates = nodes.map((node) => (node.kind === "Starred" ? node.value : node)).filter(mayBeReused);
    if (candidates.length === 0) return;
    sample(call, "value", (frame, result) => {
      for (const node of candidates) {
        const value = frame.value(node);
        if (isOneShot(value)) visit(value, node, result);
      }
    });
  };
  const reset = (iterator: PyObject): void =>
    void histories.set(iterator, { ...historyOf(iterator), drainedBy: undefined });
  if (name === "any" || name === "all") {
    eachIterator(
      call.args,
      (iterator, node, result) =>
        result === (name === "all") && settle(iterator, node, call, isSpent(iterator), reporter),
    );
  } else if (CONSUMERS.has(name))
    eachIterator(call.args, (iterator, node, result) =>
      settle(iterator, node, call, isEmpty(result) || isSpent(iterator), reporter),
    );
  else if (FILE_READERS.has(name) && receiver && call.args.length === 0)
    eachIterator([receiver], (file, node, result) => settle(file, node, call, isEmpty(result), reporter));
  else if (/^(seek|write|truncate)$/.test(name) && receiver) eachIterator([receiver], reset);
  else if (name === "islice" || (name === "next" && (call.args.length > 1 || enclosing(call, "While", "For", "Try")))) {
    eachIterator(call.args.slice(0, 1), (iterator) => {
      historyOf(iterator).isStepped = true;
    });
  } else
    eachIterator(
      call.args.filter(({ kind }) => kind === "Starred"),
      (iterator, node) => settle(iterator, node, call, isSpent(iterator), reporter),
    );
}

function watchMaker(maker: Call | (Node & { kind: "GeneratorExp" })): void {
  const inputs =
    maker.kind === "GeneratorExp" ? [maker.generators[0].iter] : WRAPPERS.has(calledName(maker)) ? maker.args : [];
  if (inputs.length === 0 && (is(parentOf(maker), "Expr", "BinOp", "Compare") || isTested(maker))) return;
  sample(maker, "value", (frame: Frame, made) => {
    if (!isOneShot(made)) return;
    const history = historyOf(made);
    history.maker ??= maker;
    history.sources ??= inputs
      .map((input) => frame.value(input))
      .filter((input) => input !== made)
      .filter(isOneShot);
  });
}

function watch(source: Source, reporter: Reporter): void {
  for (const maker of source.all("Call", "GeneratorExp")) watchMaker(maker);
  for (const loop of source.all("For", "Comprehension"))
    if (mayBeReused(loop.iter)) watchLoop(loop, loop.iter, reporter);
  for (const call of source.all("Call")) watchCall(call, reporter);
  for (const node of source.all("Compare").filter(({ ops }) => ops.length === 1 && ops[0].endsWith("in"))) {
    const [searched] = node.comparators;
    // `all(letter in letters for ...)` on an explicit `iter` is a known way to test for a subsequence.
    const isExplicit = bindingOf(searched)?.writes.some((write) =>
      subtree(parentOf(write) ?? write).some((part) => calledName(part) === "iter"),
    );
    if (isExplicit || !mayBeReused(searched)) continue;
    sample(node, "value", (frame, result) => {
      const iterator = frame.value(searched);
      if (!isOneShot(iterator)) return;
      const history = historyOf(iterator);
      const isMissed = result === (node.ops[0] !== "in");
      const outcome = "could search only what was left, and found nothing";
      history.drainedBy ??= isMissed ? history.searchedBy : undefined;
      const draft = isMissed ? draftFor(iterator, searched, node, outcome) : undefined;
      if (draft !== undefined) reporter.report(draft);
      history.searchedBy = node;
    });
  }
}

function diagnose(failure: Failure): Draft | undefined {
  if (
    !/^(ValueError|StopIteration|StatisticsError|TypeError)$/.test(failure.type) ||
    !/empty|not enough|need more|at least one|^$/.test(failure.message)
  )
    return undefined;
  const drafts = failure.operands.map(({ node, value }) =>
    isOneShot(value) ? draftFor(value, node, failure.node, raised(failure)) : undefined,
  );
  return drafts.find(Boolean);
}

export const exhaustedIterator: Rule = {
  name: "exhausted-iterator",
  title: "a used-up iterator was read again",
  example: {
    source: 'weights = map(int, "4 9 2".split())\nprint(sum(weights), list(weights))\n',
    wrong: 'map(int, "4 9 2".split())',
    right: 'list(map(int, "4 9 2".split()))',
  },
  watch,
  diagnose,
};
