/** Writing the built-in containers, and remembering what has been written. `Dumper` adds every other object. */

import { callMethod } from "../../runtime/attributes/get.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { runtimeError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { type PyList, PyTuple, typeName } from "../../runtime/values.ts";
import { idOf } from "../../types/object/identity.ts";
import type { PyFrozenSet, PySet } from "../../types/set/set.ts";
import { Op } from "./format.ts";
import type { Output } from "./output.ts";

const BATCH_SIZE = 1000;
const SHORT_TUPLES = [Op.EMPTY_TUPLE, Op.TUPLE1, Op.TUPLE2, Op.TUPLE3];

export interface Settings {
  readonly protocol: number;
  /** The objects that have been written, and their numbers. */
  readonly memo: Map<Value, number>;
  /** A fast pickler remembers nothing, so it repeats shared objects and cannot follow a cycle. */
  readonly isFast: boolean;
}

export abstract class Writer {
  protected readonly protocol: number;
  private readonly unfinished = new Set<Value>();

  constructor(
    protected readonly output: Output,
    private readonly settings: Settings,
  ) {
    this.protocol = settings.protocol;
  }

  protected abstract save(object: Value): void;

  private numbered(line: number, short: number, long: number, number: number): void {
    if (this.protocol === 0) this.output.line(line, `${number}`);
    else if (number < 256) this.output.counted(short, number, 1);
    else this.output.counted(long, number, 4);
  }

  protected remember(object: Value): void {
    const { memo, isFast } = this.settings;
    if (isFast) return;
    if (this.protocol >= 4) this.output.byte(Op.MEMOIZE);
    else this.numbered(Op.PUT, Op.BINPUT, Op.LONG_BINPUT, memo.size);
    memo.set(object, memo.size);
  }

  /** Refers to an object if it has been written. */
  protected recall(object: Value): boolean {
    const number = this.settings.memo.get(object);
    if (number !== undefined) this.numbered(Op.GET, Op.BINGET, Op.LONG_BINGET, number);
    return number !== undefined;
  }

  /** An object that contains itself is made while its parts are. Then they are dropped, and it is referred to. */
  protected recallInstead(object: Value, drop: number, count = 1): boolean {
    if (!this.settings.memo.has(object)) return false;
    for (let i = 0; i < count; i++) this.output.byte(drop);
    return this.recall(object);
  }

  /** Without a memo, only this notices a cycle. */
  protected enter(container: Value): void {
    if (!this.settings.isFast) return;
    if (this.unfinished.has(container)) {
      const culprit = `${typeName(container)} at 0x${idOf(container).toString(16)}`;
      throw valueError(`fast mode: can't pickle cyclic objects including object type ${culprit}`);
    }
    this.unfinished.add(container);
  }

  protected leave(container: Value): void {
    if (this.settings.isFast) this.unfinished.delete(container);
  }

  protected saveTuple(tuple: PyTuple): void {
    const { output, protocol } = this;
    const { length } = tuple.items;
    const isShort = length === 0 ? protocol > 0 : length < SHORT_TUPLES.length && protocol >= 2;
    if (!isShort) output.byte(Op.MARK);
    for (const item of tuple.items) this.save(item);
    const popsSingly = isShort || protocol === 0;
    if (this.recallInstead(tuple, popsSingly ? Op.POP : Op.POP_MARK, isShort ? length : popsSingly ? length + 1 : 1))
      return;
    output.byte(isShort ? SHORT_TUPLES[length] : Op.TUPLE);
    if (length > 0) this.remember(tuple);
  }

  private open(container: Value, empty: number, marked: number): void {
    if (this.protocol === 0) this.output.byte(Op.MARK);
    this.output.byte(this.protocol === 0 ? marked : empty);
    this.remember(container);
  }

  protected saveList(list: PyList): void {
    this.open(list, Op.EMPTY_LIST, Op.LIST);
    if (this.protocol === 0 || list.items.length === 1) {
      this.saveItems(iterate(list));
      return;
    }
    for (let index = 0; index < list.items.length; pollInterrupt()) {
      this.output.byte(Op.MARK);
      for (const end = index + BATCH_SIZE; index < end && index < list.items.length; index++)
        this.save(list.items[index]);
      this.output.byte(Op.APPENDS);
    }
  }

  protected saveDict(dict: PyDict): void {
    this.open(dict, Op.EMPTY_DICT, Op.DICT);
    if (this.protocol === 0 || dict.size === 1) {
      this.savePairs(iterate(callMethod(dict, "items")));
      return;
    }
    let entry = 0;
    this.saveInFullBatches(dict, Op.SETITEMS, "dictionary", () => {
      while (entry < dict.keys.length && dict.keys[entry] === undefined) entry++;
      const key = dict.keys[entry];
      if (key === undefined) return false;
      const value = dict.valueAt(entry++);
      this.save(key);
      this.save(value);
      return true;
    });
  }

  protected saveSet(set: PySet): void {
    this.output.byte(Op.EMPTY_SET);
    this.remember(set);
    const items = iterate(set);
    this.saveInFullBatches(set, Op.ADDITEMS, "set", () => {
      const item = items.next();
      if (item !== undefined) this.save(item);
      return item !== undefined;
    });
  }

  protected saveFrozenSet(set: PyFrozenSet): void {
    this.output.byte(Op.MARK);
    const items = iterate(set);
    for (let item = items.next(); item !== undefined; item = items.next()) this.save(item);
    if (this.recallInstead(set, Op.POP_MARK)) return;
    this.output.byte(Op.FROZENSET);
    this.remember(set);
  }

  /** Goes on until a batch is not full, even if that leaves the last one empty. */
  private saveInFullBatches(table: PyDict | PySet, opcode: number, noun: string, saveNext: () => boolean): void {
    const { size } = table;
    for (let count = size === 0 ? 0 : BATCH_SIZE; count === BATCH_SIZE; pollInterrupt()) {
      this.output.byte(Op.MARK);
      count = 0;
      while (count < BATCH_SIZE && saveNext()) count++;
      this.output.byte(opcode);
      if (table.size !== size) throw runtimeError(`${noun} changed size during iteration`);
    }
  }

  /** `single` is the opcode for one item, and `several` for those since a mark. */
  private saveStream(source: PyObject, single: number, several: number, saveOne: (item: Value) => void): void {
    for (let first = source.next(); first !== undefined; pollInterrupt()) {
      let item = this.protocol === 0 ? undefined : source.next();
      const isAlone = item === undefined;
      if (!isAlone) this.output.byte(Op.MARK);
      saveOne(first);
      for (let count = 1; item !== undefined && count < BATCH_SIZE; count++) {
        saveOne(item);
        item = source.next();
      }
      this.output.byte(isAlone ? single : several);
      first = this.protocol === 0 ? source.next() : item;
    }
  }

  protected saveItems(source: PyObject): void {
    this.saveStream(source, Op.APPEND, Op.APPENDS, (item) => this.save(item));
  }

  protected savePairs(source: PyObject): void {
    this.saveStream(source, Op.SETITEM, Op.SETITEMS, (pair) => {
      if (!(pair instanceof PyTuple) || pair.items.length !== 2)
        throw typeError("dict items iterator must return 2-tuples");
      for (const part of pair.items) this.save(part);
    });
  }
}
