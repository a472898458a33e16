/** The entry of the chunk: it keeps a moment for each statement of the program, until it is full. */
import type { PyException } from "../../runtime/exceptions/exception.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { ShapedArray } from "../../runtime/shaped.ts";
import { systemText } from "../../runtime/system-text.ts";
import { None } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import { type Observer, on } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { bindingOf, type NodeOf, parentOf, type Source, sourceOf, textOf } from "../../tracing/source.ts";
import { DEFINITIONS, is, STATEMENTS } from "../../tracing/syntax.ts";
import { showError } from "../../tracing/values/show.ts";
import { pickedCells } from "./arrays.ts";
import { Heap, Identities } from "./heap.ts";
import { type Named, namesOfFrame } from "./names.ts";
import type { CallFrame, HeapArray, Held, Moment, Timeline } from "./results.ts";

const MAX_MOMENTS = 1000;
/** Of all the moments together, as JSON. */
const MAX_CHARACTERS = 4_000_000;
const MAX_FRAMES = 20;

export interface Onlooker {
  /** How much the program has written to standard output, in UTF-16 units. */
  outputLength(): number;
  /** There is no room for the moment that has come. It must end the program. */
  overflow(): never;
}

function isInProgram({ node }: Frame): boolean {
  return sourceOf(node).file === undefined;
}

/** A declaration or a docstring. */
function isInactive(node: Node): boolean {
  return (
    is(node, "Global", "Nonlocal") ||
    (node.kind === "Expr" && node.value.kind === "Constant" && node.value.value.kind === "str")
  );
}

/** The `for` loop that takes its next turn after a statement. A loop over a range has no event of its own for that. */
function loopRepeatedBy(statement: Node): Node | undefined {
  for (let node = statement, parent = parentOf(node); parent !== undefined; node = parent, parent = parentOf(node)) {
    const body: readonly Node[] = is(parent, "For", "AsyncFor", "While") ? parent.body : [];
    const isLastWord = statement.kind === "Continue" ? body.includes(node) : body.at(-1) === node;
    if (isLastWord) return parent.kind === "While" ? undefined : parent;
    if (statement.kind !== "Continue") break;
  }
  return undefined;
}

export class TimelineRecorder implements Observer {
  private readonly moments: Moment[] = [];
  private characters = 0;
  private state: "recording" | "ended" | "cut" = "recording";
  private readonly identities = new Identities();
  private readonly masks = new Map<ShapedArray, NonNullable<HeapArray["mask"]>>();
  private readonly lines = new WeakMap<Frame, number>();
  private readonly definitions = new WeakSet<PyObject>();
  /** Set if `import *` may have brought in names that the program has no use for. */
  private mentioned: ReadonlySet<string> | undefined = undefined;

  constructor(private readonly onlooker: Onlooker) {}

  watch(source: Source): void {
    if (source.file !== undefined) return;
    for (const node of source.all(...STATEMENTS)) this.watchStatement(node);
    for (const { body } of source.all("Lambda")) on(body, "start", (frame) => this.arrive(frame, body));
    for (const node of source.all(...DEFINITIONS))
      on(node, "return", (frame, value) => this.leave("return", frame, value));
    for (const node of source.all(...DEFINITIONS)) on(node, "define", (_, value) => this.noteDefinition(value));
    for (const node of source.all("ClassDef")) on(node, "store", (_, value) => this.noteDefinition(value));
    for (const node of source.all("Yield")) {
      if (node.value) on(node.value, "value", (frame, value) => this.leave("yield", frame, value));
      else on(node, "start", (frame) => this.leave("yield", frame, None));
    }
    for (const node of source.all("Subscript")) on(node, "operate", (frame) => this.noteMask(frame, node));
    on(source.root, "return", (frame) => this.record("end", frame));
    if (source.all("Alias").some(({ name }) => name === "*")) this.mentioned = namesIn(source);
  }

  raised(frame: Frame, error: PyException): void {
    if (!isInProgram(frame)) return;
    this.lines.set(frame, frame.site.node.line);
    this.record("exception", frame, () => showError(error));
  }

  conclude(): Timeline {
    return { moments: this.moments, isCut: this.state === "cut" };
  }

  private watchStatement(node: Node): void {
    if (isInactive(node)) return;
    on(node.kind === "While" ? node.test : node, "start", (frame) => this.arrive(frame, node));
    const repeated = loopRepeatedBy(node);
    if (repeated !== undefined)
      on(node, node.kind === "Continue" ? "start" : "finish", (frame) => this.arrive(frame, repeated));
  }

  private noteDefinition(value: Value): void {
    if (typeof value === "object") this.definitions.add(value);
  }

  private arrive(frame: Frame, { line }: Node): void {
    this.lines.set(frame, line);
    this.record("line", frame);
  }

  private leave(event: "return" | "yield", frame: Frame, value: Value): void {
    this.record(event, frame, (heap) => heap.hold(value));
  }

  private noteMask(frame: Frame, { value, slice }: NodeOf<"Subscript">): void {
    const [array, key] = [frame.value(value), frame.value(slice)];
    if (!(array instanceof ShapedArray) || key === undefined || this.state !== "recording") return;
    const rows = pickedCells(array, key);
    // One statement may make any number of arrays that are never shown.
    if (rows !== undefined && this.masks.size < MAX_MOMENTS) this.masks.set(array, { source: textOf(slice), rows });
  }

  private record(event: Moment["event"], frame: Frame, detail?: (heap: Heap) => Held): void {
    if (this.state !== "recording") return;
    if (this.moments.length === MAX_MOMENTS || this.characters > MAX_CHARACTERS) {
      this.state = "cut";
      this.onlooker.overflow();
    }
    const moment = this.capture(event, frame, detail);
    this.moments.push(moment);
    this.characters += JSON.stringify(moment).length;
    this.masks.clear();
    if (event === "end") this.state = "ended";
  }

  private capture(event: Moment["event"], innermost: Frame, detail?: (heap: Heap) => Held): Moment {
    const heap = new Heap(this.identities, this.definitions, this.masks);
    const stack: Frame[] = [];
    for (let frame: Frame | undefined = innermost; frame !== undefined; frame = frame.caller) {
      if (isInProgram(frame)) stack.unshift(frame);
    }
    const omittedFrames = Math.max(stack.length - MAX_FRAMES, 0);
    const frames = stack.toSpliced(1, omittedFrames).map((frame) => this.describe(frame, heap));
    const value = detail && { value: detail(heap) };
    const objects = heap.describeAll();
    const isCut = heap.isCut || omittedFrames > 0;
    return { event, frames, omittedFrames, ...value, objects, outputLength: this.onlooker.outputLength(), isCut };
  }

  private describe(frame: Frame, heap: Heap): CallFrame {
    const isMentioned = ([name]: Named): boolean => frame.node.kind !== "Module" || this.mentioned?.has(name) !== false;
    const { entries: variables, omitted } = heap.holdNames(namesOfFrame(frame).filter(isMentioned));
    const name = systemText.toHost(frame.owner.code.unit.name);
    return { name, line: this.lines.get(frame) ?? Math.max(frame.node.line, 1), variables, omitted };
  }
}

function namesIn(source: Source): Set<string> {
  const nodes = source.all("Name", "Alias", "FunctionDef", "AsyncFunctionDef", "ClassDef");
  return new Set(nodes.flatMap((node) => bindingOf(node)?.name ?? []));
}
