import type { PyObject, Value } from "../../runtime/object.ts";
import type { Call, Compare, Expression, Node } from "../../syntax/tree.ts";
import { words } from "../../text/words.ts";
import { onEarly, sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { perishable } from "../../tracing/release.ts";
import { bindingOf, type NodeOf, parentOf, type Source, textOf } from "../../tracing/source.ts";
import { calledName, enclosing, is, isInside, isTested, receiverOf, subtree, targetFor } from "../../tracing/syntax.ts";
import { isInstance, isNumber, sizeOf, textIn } from "../../tracing/values/inspect.ts";
import { PyGenerator } from "../../types/generator/generator.ts";
import type { Failure } from "../flow/failures.ts";
import { drain, type History, historyOf, isOneShot, spentIn } from "../flow/iterators.ts";
import { isFile } from "../flow/texts.ts";
import type { Draft, Reporter, Rule } from "./rule.ts";
import { raised } from "./wording.ts";

const CONSUMERS = words(
  "list tuple set frozenset dict sorted sum min max join extend update " +
    "Counter deque fromiter mean fsum reduce median any all",
);
const FILE_READERS = words("read readlines");
const WRAPPERS = words("enumerate zip map filter izip imap ifilter reader DictReader");

function describeIterator(iterator: PyObject): string {
  if (isFile(iterator)) return "a file";
  return iterator instanceof PyGenerator ? "a generator" : `a ${iterator.type.name} object`;
}

function fixFor(spent: PyObject, maker: Node | undefined): string {
  if (isFile(spent)) return "Read the lines into a list once, or go back to the start with `seek(0)`.";
  const example = maker ? `, as in ${quote(`list(${textOf(maker).replace(/^\((.*)\)$/, "$1")})`)}` : "";
  return `Keep the items in a list${example}, or make the iterator again.`;
}

function draftFor(spent: PyObject | undefined, mention: Node, use: Node, outcome: string): Draft | undefined {
  const { maker, drainedBy, isStepped }: History = spent ? historyOf(spent) : {};
  if (spent === undefined || drainedBy === undefined || isStepped) return undefined;
  const target = maker && targetFor(maker);
  const isIndirect = target !== undefined && textOf(target) !== textOf(mention);
  const subject = isIndirect ? `${quote(mention)} reads from ${quote(target)}, which` : quote(mention);
  const made = maker ? `, made by ${quote(maker)}` : "";
  const earlier =
    drainedBy === use ? "An earlier turn of the same code" : `${quote(drainedBy)} on line ${drainedBy.line}`;
  const where = use.line === drainedBy.line ? "" : `on line ${use.line} `;
  return {
    at: maker && !isFile(spent) ? maker : use,
    label: maker && !isFile(spent) ? "this can be read only once" : "nothing is left to read",
    message:
      `${subject} is ${describeIterator(spent)}${made}, and gives each item only once. ` +
      `${earlier} used it up, so ${where}${quote(use)} ${outcome}.`,
    fix: fixFor(spent, maker),
    related: [
      [drainedBy, "this uses it up"],
      [use, "this finds it empty"],
    ],
  };
}

/** Looks at a reading of an iterator twice: for what was used up before it began, and for what it then got. */
class Reading {
  private readonly before = perishable(() => new WeakMap<PyObject, PyObject | undefined>());

  constructor(
    private readonly mention: Node,
    private readonly use: Node,
    private readonly reporter: Reporter,
  ) {}

  begin(iterator: PyObject): void {
    this.before.held.set(iterator, spentIn(iterator));
  }

  /** `mayHaveItems` means that the result does not show that there were none. */
  end(iterator: PyObject, mayHaveItems: boolean): void {
    const spent = this.before.held.get(iterator);
    // A file can be written to, and an iterator of the user's own class may start afresh.
    const isRenewed =
      spent !== undefined && mayHaveItems && (isInstance(spent) || isFile(spent) || historyOf(spent).isUncertain);
    const draft = spent === undefined || isRenewed ? undefined : draftFor(spent, this.mention, this.use, "got nothing");
    if (draft !== undefined) this.reporter.report(draft);
    else if (mayHaveItems) drain(iterator, this.use);
  }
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
  const reading = new Reading(iterable, iterable, reporter);
  const steps = new WeakMap<PyObject, number>();
  onEarly(iterable, "value", (_frame, iterator) => {
    if (sizeOf(iterator) !== undefined || !isOneShot(iterator)) return;
    const history = historyOf(iterator);
    // Only a loop that is left halfway, and is then taken up again, reads a piece at a time.
    history.isStepped ||= canLeave && !history.drainedBy && steps.has(iterator);
    steps.set(iterator, 0);
    reading.begin(iterator);
  });
  onEarly(iterable, "advance", (_frame, iterator) => {
    const count = typeof iterator === "object" ? steps.get(iterator) : undefined;
    if (count !== undefined && typeof iterator === "object") steps.set(iterator, count + 1);
  });
  onEarly(iterable, "exhaust", (_frame, iterator) => {
    if (typeof iterator === "object" && steps.has(iterator)) reading.end(iterator, steps.get(iterator) !== 1);
  });
}

function isEmpty(result: Value): boolean {
  return sizeOf(result) === 0 || textIn(result) === "" || (isNumber(result) && result === 0);
}

function watchConsumer(call: Call, argument: Expression, reporter: Reporter): void {
  const name = calledName(call);
  const reading = new Reading(argument, call, reporter);
  // A starred argument is read before the call is made.
  onEarly(argument, "value", (frame) => {
    const iterator = frame.value(argument);
    if (isOneShot(iterator)) reading.begin(iterator);
  });
  onEarly(call, "value", (frame, result) => {
    const iterator = frame.value(argument);
    const hasStoppedEarly = (name === "any" || name === "all") && result !== (name === "all");
    if (isOneShot(iterator) && !hasStoppedEarly) reading.end(iterator, !isEmpty(result));
  });
}

function onIterator(call: Call, node: Expression | undefined, visit: (history: History) => void): void {
  if (node === undefined || !mayBeReused(node)) return;
  sample(call, "value", (frame) => {
    const iterator = frame.value(node);
    if (isOneShot(iterator)) visit(historyOf(iterator));
  });
}

function watchCall(call: Call, reporter: Reporter): void {
  const name = calledName(call);
  const receiver = receiverOf(call);
  const consumed = call.args.flatMap((argument) => {
    if (argument.kind === "Starred") return [argument.value];
    return CONSUMERS.has(name) ? [argument] : [];
  });
  if (FILE_READERS.has(name) && receiver && call.args.length === 0) consumed.push(receiver);
  for (const argument of consumed.filter(mayBeReused)) watchConsumer(call, argument, reporter);
  if (/^(seek|write|truncate)$/.test(name))
    onIterator(call, receiver, (history) => Object.assign(history, { drainedBy: undefined }));
  const takesPiece =
    name === "islice" || (name === "next" && (call.args.length > 1 || enclosing(call, "While", "For", "Try")));
  if (takesPiece) onIterator(call, call.args[0], (history) => Object.assign(history, { isStepped: true }));
}

function inputsOf(maker: NodeOf<"Call" | "GeneratorExp">): readonly Expression[] {
  if (maker.kind === "GeneratorExp") return [maker.generators[0].iter];
  return WRAPPERS.has(calledName(maker)) ? maker.args : [];
}

function watchMaker(maker: NodeOf<"Call" | "GeneratorExp">): void {
  const inputs = inputsOf(maker);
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

function watchSearch(node: Compare, reporter: Reporter): void {
  const [searched] = node.comparators;
  // `all(letter in letters for ...)` on an explicit `iter` is a known way to test for a subsequence.
  const isExplicit = bindingOf(searched)?.writes.some((write) =>
    subtree(parentOf(write) ?? write).some((part) => calledName(part) === "iter"),
  );
  if (isExplicit || !mayBeReused(searched)) return;
  sample(node, "value", (frame, result) => {
    const iterator = frame.value(searched);
    if (!isOneShot(iterator)) return;
    const history = historyOf(iterator);
    const isMissed = result === (node.ops[0] !== "in");
    const outcome = "could search only what was left, and found nothing";
    history.drainedBy ??= isMissed ? history.searchedBy : undefined;
    const draft = isMissed ? draftFor(spentIn(iterator), searched, node, outcome) : undefined;
    if (draft !== undefined) reporter.report(draft);
    history.searchedBy = node;
  });
}

function watch(source: Source, reporter: Reporter): void {
  for (const maker of source.all("Call", "GeneratorExp")) watchMaker(maker);
  for (const loop of source.all("For", "Comprehension"))
    if (mayBeReused(loop.iter)) watchLoop(loop, loop.iter, reporter);
  for (const call of source.all("Call")) watchCall(call, reporter);
  for (const node of source.all("Compare"))
    if (node.ops.length === 1 && node.ops[0].endsWith("in")) watchSearch(node, reporter);
}

/** The failed call may itself have used up what was behind a generator expression. */
function spentBefore(iterator: PyObject, { node }: Failure): PyObject | undefined {
  const spent = spentIn(iterator);
  const drainedBy = spent && historyOf(spent).drainedBy;
  return drainedBy !== undefined && drainedBy !== node && isInside(drainedBy, node) ? undefined : spent;
}

function diagnose(failure: Failure): Draft | undefined {
  const isOfEmptiness =
    /^(ValueError|StopIteration|StatisticsError|TypeError)$/.test(failure.type) &&
    /empty|not enough|need more|at least one|^$/.test(failure.message);
  if (!isOfEmptiness) return undefined;
  const drafts = failure.operands.map(({ node, value }) =>
    isOneShot(value) ? draftFor(spentBefore(value, failure), node, failure.node, raised(failure)) : undefined,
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
