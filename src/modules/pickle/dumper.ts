/** Writing one pickle. */

import { encodeText } from "../../codecs/codecs.ts";
import { PyFunction } from "../../runtime/calls/function.ts";
import { isTrue, repr, str } from "../../runtime/conversions.ts";
import { isExactDict, isExactFloat, isExactList, isExactTuple } from "../../runtime/exact.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { UnicodeEncodeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { checkedIterator, collect } from "../../runtime/iteration.ts";
import { enterNested, leaveNested } from "../../runtime/limits.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { TypeType } from "../../runtime/type.ts";
import { BytesType, Ellipsis, None, NotImplemented, PyBytes, PyList, PyTuple, strValue } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { ByteArrayType, PyByteArray } from "../../types/bytearray/bytearray.ts";
import { builtinNamed, reduction } from "../../types/object/reduction.ts";
import { FrozenSetType, PyFrozenSet, PySet, SetType } from "../../types/set/set.ts";
import { textOfUnits } from "../../types/str/building.ts";
import { isAscii } from "../../types/str/characters.ts";
import { imported } from "../imported.ts";
import { PickleBuffer } from "./buffer.ts";
import { libraryTable, Op, picklingError } from "./format.ts";
import { type Place, placeOf, renamed } from "./globals.ts";
import type { Output } from "./output.ts";
import { checkedReduction, creationOf, reduce } from "./reduction.ts";
import { writeBoolean, writeFloat, writeInteger, writeText } from "./scalars.ts";
import { type Settings, Writer } from "./writer.ts";

/** The ways in which a program may have a say. */
export interface Hooks {
  readonly fixesImports: boolean;
  readonly persistentId?: Value | undefined;
  readonly reducerOverride?: Value | undefined;
  readonly dispatchTable?: Value | undefined;
  readonly bufferCallback?: Value | undefined;
}

export class Dumper extends Writer {
  constructor(
    output: Output,
    settings: Settings,
    private readonly hooks: Hooks,
  ) {
    super(output, settings);
  }

  dump(object: Value): void {
    const { output, protocol } = this;
    if (protocol >= 2) output.counted(Op.PROTO, protocol, 1);
    output.isFraming = protocol >= 4;
    this.save(object);
    output.byte(Op.STOP);
    output.endFraming();
    output.flush();
  }

  protected save(object: Value): void {
    this.output.closeIfFull();
    const { persistentId } = this.hooks;
    const identity = persistentId === undefined ? None : callee(persistentId).call(object);
    if (identity === None) this.saveContent(object);
    else this.saveIdentity(identity);
  }

  private saveIdentity(identity: Value): void {
    if (this.protocol > 0) {
      this.saveContent(identity);
      this.output.byte(Op.BINPERSID);
      return;
    }
    const text = str(identity);
    if (!isAscii(text)) throw picklingError("persistent IDs in protocol 0 must be ASCII strings");
    this.output.line(Op.PERSID, text);
  }

  private saveContent(object: Value): void {
    const { output, protocol } = this;
    if (typeof object === "number" || typeof object === "bigint") writeInteger(output, protocol, object);
    else if (typeof object === "boolean") writeBoolean(output, protocol, object);
    else if (object === None) output.byte(Op.NONE);
    else if (isExactFloat(object)) writeFloat(output, protocol, object.value);
    else if (this.recall(object)) return;
    else if (typeof object === "string") {
      writeText(output, protocol, object);
      this.remember(object);
    } else this.saveNested(object);
  }

  private saveNested(object: PyObject): void {
    enterNested("while pickling an object");
    try {
      this.enter(object);
      this.saveObject(object);
      this.leave(object);
    } finally {
      leaveNested();
    }
  }

  private saveObject(object: PyObject): void {
    const { type } = object;
    if (isExactTuple(object)) this.saveTuple(object);
    else if (isExactList(object)) this.saveList(object);
    else if (isExactDict(object)) this.saveDict(object);
    else if (type === BytesType && object instanceof PyBytes) this.saveBytes(object, object.data);
    else if (type === ByteArrayType && object instanceof PyByteArray) this.saveByteArray(object, object.data);
    else if (object instanceof PickleBuffer) this.saveBuffer(object);
    else if (type !== SetType && type !== FrozenSetType) this.saveByReducing(object);
    else if (this.protocol < 4) this.saveReduced(object, reduction(type, [new PyList(collect(object))]));
    else if (object instanceof PySet) this.saveSet(object);
    else if (object instanceof PyFrozenSet) this.saveFrozenSet(object);
  }

  private saveBytes(object: Value, data: Uint8Array): void {
    if (this.protocol >= 3) {
      const isShort = data.length < 256;
      this.output.run(isShort ? Op.SHORT_BINBYTES : Op.BINBYTES, isShort ? 1 : 4, data, object);
      this.remember(object);
    } else if (data.length === 0) this.saveReduced(object, reduction(BytesType, []));
    else this.saveReduced(object, reduction(imported("codecs", "encode"), [textOfUnits(data), "latin1"]));
  }

  private saveByteArray(object: Value, data: Uint8Array): void {
    if (this.protocol >= 5) {
      this.output.run(Op.BYTEARRAY8, 8, data, object);
      this.remember(object);
    } else this.saveReduced(object, reduction(ByteArrayType, data.length === 0 ? [] : [new PyBytes(data.slice())]));
  }

  private saveBuffer(buffer: PickleBuffer): void {
    if (this.protocol < 5) throw picklingError("PickleBuffer can only be pickled with protocol >= 5");
    const { raw } = buffer;
    if (raw === undefined)
      throw picklingError("PickleBuffer can not be pickled when pointing to a non-contiguous buffer");
    const { data, isReadOnly } = raw;
    raw.release();
    const { bufferCallback } = this.hooks;
    if (bufferCallback !== undefined && !isTrue(callee(bufferCallback).call(buffer))) {
      this.output.byte(Op.NEXT_BUFFER);
      if (isReadOnly) this.output.byte(Op.READONLY_BUFFER);
    } else if (isReadOnly) this.saveBytes(buffer, data);
    else this.saveByteArray(buffer, data);
  }

  /** Undefined for what goes by its own name. */
  private recipeFor(object: PyObject): Value | undefined {
    const { reducerOverride, dispatchTable } = this.hooks;
    const overridden = reducerOverride === undefined ? NotImplemented : callee(reducerOverride).call(object);
    if (overridden !== NotImplemented) return overridden;
    if (object instanceof PyFunction) return undefined;
    if (object.type !== TypeType) return reduce(object, this.protocol, dispatchTable);
    const onlyInstance = [None, Ellipsis, NotImplemented].find(({ type }) => type === object);
    return onlyInstance && reduction(TypeType, [onlyInstance]);
  }

  private saveByReducing(object: PyObject): void {
    const recipe = this.recipeFor(object);
    if (recipe === undefined || strValue(recipe) !== undefined) this.saveGlobal(object, placeOf(object, recipe));
    else this.saveReduced(object, recipe);
  }

  private saveReduced(object: Value, recipe: Value): void {
    const checked = checkedReduction(recipe);
    const { state, items, pairs, setState } = checked;
    const [operands, opcode] = creationOf(object, checked, this.protocol);
    this.apply(operands, opcode);
    if (!this.recallInstead(object, Op.POP)) this.remember(object);
    if (items !== None) this.saveItems(checkedIterator(items));
    if (pairs !== None) this.savePairs(checkedIterator(pairs));
    if (state === None) return;
    if (setState === None) this.apply([state], Op.BUILD);
    else this.apply([setState, object, state], Op.TUPLE2, Op.REDUCE, Op.POP);
  }

  private apply(operands: readonly Value[], ...opcodes: number[]): void {
    for (const operand of operands) this.save(operand);
    for (const opcode of opcodes) this.output.byte(opcode);
  }

  private saveGlobal(object: Value, place: Place): void {
    const code =
      this.protocol >= 2 ? libraryTable("copyreg", "_extension_registry").get(new PyTuple(place)) : undefined;
    if (code !== undefined) {
      this.saveExtension(object, toCSize(code));
      return;
    }
    if (this.protocol >= 4) this.apply(place, Op.STACK_GLOBAL);
    else this.savePath(place[0], place[1].split("."));
    this.remember(object);
  }

  private saveExtension(object: Value, code: number): void {
    if (code <= 0 || code >= 2 ** 31) {
      throw picklingError(`Can't pickle ${repr(object)}: extension code ${code} is out of range`);
    }
    if (code > 0xffff) this.output.counted(Op.EXT4, code, 4);
    else this.output.counted(code > 0xff ? Op.EXT2 : Op.EXT1, code, code > 0xff ? 2 : 1);
  }

  /** Before protocol 4 only a name at the top of a module has an opcode, so `getattr` must go the rest of the way. */
  private savePath(module: string, path: readonly string[]): void {
    if (path.length === 1) {
      this.saveTopLevel([module, path[0]]);
      return;
    }
    this.apply([builtinNamed("getattr")], ...(this.protocol < 2 ? [Op.MARK] : []));
    this.savePath(module, path.slice(0, -1));
    this.apply(path.slice(-1), this.protocol < 2 ? Op.TUPLE : Op.TUPLE2, Op.REDUCE);
  }

  private saveTopLevel(place: Place): void {
    const { protocol, output } = this;
    const names = protocol < 3 && this.hooks.fixesImports ? renamed(place, "REVERSE_") : place;
    output.byte(Op.GLOBAL);
    for (const [index, name] of names.entries()) {
      const line = attempt(() => encodeText(`${name}\n`, protocol === 3 ? "utf-8" : "ascii"), UnicodeEncodeErrorType);
      const kind = index === 0 ? "module" : "global";
      if (line === undefined) {
        throw picklingError(`can't pickle ${kind} identifier '${name}' using pickle protocol ${protocol}`);
      }
      output.bytes(line);
    }
  }
}
