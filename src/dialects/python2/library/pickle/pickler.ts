import { callMethod, findAttribute, getAttribute } from "../../../../runtime/attributes/get.ts";
import { PyFunction } from "../../../../runtime/calls/function.ts";
import { str } from "../../../../runtime/conversions.ts";
import { BuiltinFunctionType } from "../../../../runtime/define/builtin-function.ts";
import { isExactDict, isExactList, isExactTuple } from "../../../../runtime/exact.ts";
import { attempt } from "../../../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../../../runtime/interrupts.ts";
import { checkedIterator, collect, iterate } from "../../../../runtime/iteration.ts";
import { checkSize, enterNested, leaveNested, MAX_TEXT } from "../../../../runtime/limits.ts";
import { PyObject, type Value } from "../../../../runtime/object.ts";
import { callee } from "../../../../runtime/special.ts";
import { strLength } from "../../../../runtime/strings.ts";
import { None, PyTuple, tupleOf, typeName, typeOf } from "../../../../runtime/values.ts";
import { idOf } from "../../../../types/object/identity.ts";
import { isOldClass, isOldInstance } from "../../objects/old-classes.ts";
import { byteStringValue, isUnicode, UnicodeType } from "../../text/unicode.ts";
import { PickleErrorType, picklingError } from "./format.ts";
import { extensionFor, placeOf } from "./globals.ts";
import { Memo } from "./memo.ts";
import { classToCreate, type Reduction, reduce } from "./reduction.ts";
import { counted, pickledNumber, pickledString, pickledUnicode } from "./scalars.ts";

const BATCH_SIZE = 1000;
const SHORT_TUPLES = ")\x85\x86\x87";

export class Pickler extends PyObject {
  readonly memo = new Memo();
  /** A fast pickler remembers nothing, so it repeats shared objects and cannot follow a cycle. */
  isFast = false;
  persistentId: Value | undefined = undefined;
  /** Like `persistentId`, but asked only about objects that have no opcode of their own. */
  instancePersistentId: Value | undefined = undefined;
  output = "";
  private readonly unfinished = new Set<Value>();

  constructor(
    public protocol: number,
    /** Without it, the pickles pile up in `output`. */
    readonly write: Value | undefined,
  ) {
    super();
  }

  dump(object: Value): void {
    if (this.write !== undefined) this.output = "";
    if (this.protocol >= 2) this.emit("\x80\x02");
    this.save(object);
    this.emit(".");
    if (this.write === undefined) return;
    const { output } = this;
    this.output = "";
    callee(this.write).call(output);
  }

  private emit(bytes: string): void {
    checkSize(this.output.length + bytes.length, MAX_TEXT);
    this.output += bytes;
  }

  private remember(object: Value): void {
    if (this.isFast) return;
    const number = this.memo.add(object);
    this.emit(this.protocol === 0 ? `p${number}\n` : counted("q", "r", number));
  }

  /** Refers to an object if it has been written, after the opcodes that drop what was made in its place. */
  private recall(object: Value, pops = ""): boolean {
    const number = this.memo.find(object);
    if (number !== undefined) this.emit(pops + (this.protocol === 0 ? `g${number}\n` : counted("h", "j", number)));
    return number !== undefined;
  }

  private savePersistent(object: Value, identify: Value | undefined): boolean {
    const identity = identify === undefined ? None : callee(identify).call(object);
    if (identity === None) return false;
    if (this.protocol > 0) {
      this.saveContent(identity);
      this.emit("Q");
    } else if (byteStringValue(identity) === undefined) throw picklingError("persistent id must be string");
    else this.emit(`P${byteStringValue(identity)}\n`);
    return true;
  }

  private save(object: Value): void {
    if (!this.savePersistent(object, this.persistentId)) this.saveContent(object);
  }

  private saveContent(object: Value): void {
    const number = pickledNumber(object, this.protocol);
    if (number !== undefined) this.emit(number);
    else if (this.recall(object)) return;
    else if (typeof object === "string") this.saveText(object, object, pickledString(object, this.protocol));
    else if (isUnicode(object) && object.type === UnicodeType)
      this.saveText(object, object.value, pickledUnicode(object.value, this.protocol));
    else this.saveGuarded(object);
  }

  private saveText(object: Value, text: string, pickle: string): void {
    this.emit(pickle);
    if (strLength(text) > 1) this.remember(object);
  }

  private saveGuarded(object: Value): void {
    if (this.unfinished.has(object)) {
      throw valueError(
        `fast mode: can't pickle cyclic objects including object type ${typeName(object)} at 0x${idOf(object).toString(16)}`,
      );
    }
    enterNested("while pickling an object");
    try {
      if (this.isFast && (isExactList(object) || isExactDict(object) || isOldInstance(object)))
        this.unfinished.add(object);
      this.saveCompound(object);
    } finally {
      this.unfinished.delete(object);
      leaveNested();
    }
  }

  private saveCompound(object: Value): void {
    if (isExactTuple(object)) {
      if (this.saveTuple(object)) this.remember(object);
    } else if (isExactList(object)) {
      this.emit(this.protocol === 0 ? "(l" : "]");
      this.remember(object);
      this.saveItems(iterate(object));
    } else if (isExactDict(object)) {
      this.emit(this.protocol === 0 ? "(d" : "}");
      this.remember(object);
      this.savePairs(iterate(callMethod(object, "iteritems")));
    } else if (isOldInstance(object)) this.saveOldInstance(object);
    else if (isOldClass(object) || typeOf(object) === BuiltinFunctionType) this.saveGlobal(object);
    else if (object instanceof PyFunction && attempt(() => placeOf(object), PickleErrorType)) this.saveGlobal(object);
    else if (!this.savePersistent(object, this.instancePersistentId)) {
      const reduction = reduce(object, this.protocol);
      if (typeof reduction === "string") this.saveGlobal(object, reduction);
      else this.saveReduced(object, reduction);
    }
  }

  /** Tells whether it made a new tuple. One that contains itself has been made by the time its items are saved. */
  private saveTuple(tuple: PyTuple): boolean {
    const { length } = tuple.items;
    const isShort = length === 0 ? this.protocol > 0 : length < SHORT_TUPLES.length && this.protocol >= 2;
    if (!isShort) this.emit("(");
    for (const item of tuple.items) this.save(item);
    if (this.recall(tuple, isShort ? "0".repeat(length) : this.protocol > 0 ? "1" : "0".repeat(length + 1)))
      return false;
    this.emit(isShort ? SHORT_TUPLES[length] : "t");
    return length > 0;
  }

  /** `single` is the opcode for one item, and `several` for those since a mark. */
  private saveBatches(source: PyObject, single: string, several: string, saveOne: (item: Value) => void): void {
    const limit = this.protocol === 0 ? 1 : BATCH_SIZE;
    for (let isFull = true; isFull; pollInterrupt()) {
      const batch: Value[] = [];
      for (let item = source.next(); item !== undefined && batch.push(item) < limit; ) item = source.next();
      if (batch.length > 1) this.emit("(");
      for (const item of batch) saveOne(item);
      if (batch.length > 0) this.emit(batch.length > 1 ? several : single);
      isFull = batch.length === limit;
    }
  }

  private saveItems(source: PyObject): void {
    this.saveBatches(source, "a", "e", (item) => this.save(item));
  }

  private savePairs(source: PyObject): void {
    this.saveBatches(source, "s", "u", (pair) => {
      if (!(pair instanceof PyTuple) || pair.items.length !== 2)
        throw typeError("dict items iterator must return 2-tuples");
      for (const part of pair.items) this.save(part);
    });
  }

  private saveGlobal(object: Value, name?: string): void {
    const place = placeOf(object, name);
    const extension = this.protocol >= 2 ? extensionFor(object, place) : undefined;
    this.emit(extension ?? `c${place.join("\n")}\n`);
    if (extension === undefined) this.remember(object);
  }

  private saveOldInstance(instance: Value): void {
    const cls = getAttribute(instance, "__class__");
    this.emit("(");
    if (this.protocol > 0) this.save(cls);
    const askArguments = findAttribute(instance, "__getinitargs__");
    for (const argument of askArguments === undefined ? [] : collect(callee(askArguments).call())) this.save(argument);
    this.emit(
      this.protocol > 0 ? "o" : `i${str(getAttribute(cls, "__module__"))}\n${str(getAttribute(cls, "__name__"))}\n`,
    );
    if (!this.recall(instance, "0")) this.remember(instance);
    const askState = findAttribute(instance, "__getstate__");
    this.save(askState === undefined ? getAttribute(instance, "__dict__") : callee(askState).call());
    this.emit("b");
  }

  private saveReduced(object: Value, reduction: Reduction): void {
    const { maker, args, state, items, pairs } = reduction;
    const cls = this.protocol >= 2 ? classToCreate(object, reduction) : undefined;
    this.save(cls ?? maker);
    // Nothing else refers to the tuple of arguments, so it gets no number.
    this.saveTuple(cls === undefined ? args : tupleOf(args.items.slice(1)));
    this.emit(cls === undefined ? "R" : "\x81");
    if (!this.recall(object, "0")) this.remember(object);
    if (items !== None) this.saveItems(checkedIterator(items));
    if (pairs !== None) this.savePairs(checkedIterator(pairs));
    if (state === None) return;
    this.save(state);
    this.emit("b");
  }
}
