/** What the opcodes for containers, classes and their instances do. */

import { decodeBytes } from "../../codecs/codecs.ts";
import { callMethod, findAttribute, getAttribute } from "../../runtime/attributes/get.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { PyDict } from "../../runtime/dict.ts";
import { isExactList } from "../../runtime/exact.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { PyType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, PyList, PyTuple, tupleOf, typeName } from "../../runtime/values.ts";
import { extendList } from "../../types/list/edit.ts";
import { frozenSetOf, PySet } from "../../types/set/set.ts";
import { textOfUnits } from "../../types/str/building.ts";
import { isAscii } from "../../types/str/characters.ts";
import { restoreState, storePairs } from "./filling.ts";
import { libraryTable, Op, unpicklingError } from "./format.ts";
import type { Loader } from "./loader.ts";
import type { Step } from "./scalar-steps.ts";

function append(items: Value[], { top }: Loader): undefined {
  if (items.length === 0) return;
  const extend = isExactList(top) ? undefined : findAttribute(top, "extend");
  if (isExactList(top)) extendList(top, tupleOf(items));
  else if (extend !== undefined) callee(extend).call(new PyList(items));
  else for (const item of items) callMethod(top, "append", item);
}

function addItems(items: readonly Value[], { top }: Loader): undefined {
  for (const item of items) {
    if (top instanceof PySet) top.addKey(item);
    else callMethod(top, "add", item);
  }
}

function namedGlobal({ input, settings }: Loader, encoding: string): Value {
  const module = decodeBytes(input.line(), encoding);
  return settings.findGlobal(module, decodeBytes(input.line(), encoding));
}

function stackGlobal(loader: Loader): Value {
  const [module, name] = loader.popSome(2);
  if (typeof module !== "string" || typeof name !== "string") throw unpicklingError("STACK_GLOBAL requires str");
  return loader.settings.findGlobal(module, name);
}

const extension =
  (size: number): Step =>
  ({ input, settings }) => {
    const code = input.unsigned(size) | 0;
    if (code <= 0) throw unpicklingError("EXT specifies code <= 0");
    const cache = libraryTable("copyreg", "_extension_cache");
    const cached = cache.get(code);
    if (cached !== undefined) return cached;
    const place = libraryTable("copyreg", "_inverted_registry").get(code);
    if (place === undefined) throw valueError(`unregistered extension code ${code}`);
    const [module, name] = place instanceof PyTuple && place.items.length === 2 ? place.items : [];
    if (typeof module !== "string" || typeof name !== "string") {
      throw valueError(`_inverted_registry[${code}] isn't a 2-tuple of strings`);
    }
    return cache.setDefault(code, settings.findGlobal(module, name));
  };

/** For what Python 2 wrote of an old-style class. Without `__getinitargs__`, the instance is not initialised. */
function instantiate(cls: Value | undefined, args: readonly Value[]): Value {
  if (cls === undefined) throw unpicklingError("unpickling stack underflow");
  const isBare = args.length === 0 && cls instanceof PyType && findAttribute(cls, "__getinitargs__") === undefined;
  return isBare ? callMethod(cls, "__new__", cls) : callUnpacked(cls, args);
}

function create(opcode: string, [cls, args, keywords]: (Value | undefined)[]): Value {
  const fault = (part: string, kind: string, given: Value = None): Value =>
    unpicklingError(`${opcode} ${part} argument must be a ${kind}, not ${typeName(given)}`);
  if (!(cls instanceof PyType)) throw fault("class", "type", cls);
  if (!(args instanceof PyTuple)) throw fault("args", "tuple", args);
  if (keywords !== undefined && !(keywords instanceof PyDict)) throw fault("kwargs", "dict", keywords);
  return callUnpacked(getAttribute(cls, "__new__"), [cls, ...args.items], keywords);
}

function call([maker, args]: Value[]): Value {
  if (!(args instanceof PyTuple)) throw typeError("argument list must be a tuple");
  return callUnpacked(maker, args.items);
}

const build = ([object, state]: readonly Value[]): Value => restoreState(object, state, unpicklingError);

const setItems = (parts: readonly Value[], mapping: Value): undefined =>
  void storePairs(mapping, parts, "SETITEMS", unpicklingError);

function persistentLine({ input, settings }: Loader): Value {
  const identity = textOfUnits(input.line(0));
  if (!isAscii(identity)) throw unpicklingError("persistent IDs in protocol 0 must be ASCII strings");
  return settings.loadPersistent(identity);
}

export const OBJECT_STEPS: Record<number, Step> = {
  [Op.EMPTY_TUPLE]: () => EMPTY_TUPLE,
  [Op.TUPLE1]: (loader) => tupleOf(loader.popSome(1)),
  [Op.TUPLE2]: (loader) => tupleOf(loader.popSome(2)),
  [Op.TUPLE3]: (loader) => tupleOf(loader.popSome(3)),
  [Op.TUPLE]: (loader) => tupleOf(loader.popMarked()),
  [Op.EMPTY_LIST]: () => new PyList([]),
  [Op.LIST]: (loader) => new PyList(loader.popMarked()),
  [Op.APPEND]: (loader) => append(loader.popSome(1), loader),
  [Op.APPENDS]: (loader) => append(loader.popMarked(), loader),
  [Op.EMPTY_DICT]: () => new PyDict(),
  [Op.DICT]: (loader) => storePairs(new PyDict(), loader.popMarked(), "DICT", unpicklingError),
  [Op.SETITEM]: (loader) => setItems(loader.popSome(2), loader.top),
  [Op.SETITEMS]: (loader) => setItems(loader.popMarked(), loader.top),
  [Op.EMPTY_SET]: () => new PySet(),
  [Op.ADDITEMS]: (loader) => addItems(loader.popMarked(), loader),
  [Op.FROZENSET]: (loader) => frozenSetOf(loader.popMarked()),
  [Op.GLOBAL]: (loader) => namedGlobal(loader, "utf-8"),
  [Op.STACK_GLOBAL]: stackGlobal,
  [Op.EXT1]: extension(1),
  [Op.EXT2]: extension(2),
  [Op.EXT4]: extension(4),
  [Op.INST](loader) {
    const args = loader.popMarked();
    return instantiate(namedGlobal(loader, "ascii"), args);
  },
  [Op.OBJ](loader) {
    const parts = loader.popMarked();
    return instantiate(parts.at(0), parts.slice(1));
  },
  [Op.NEWOBJ]: (loader) => create("NEWOBJ", loader.popSome(2)),
  [Op.NEWOBJ_EX]: (loader) => create("NEWOBJ_EX", loader.popSome(3)),
  [Op.REDUCE]: (loader) => call(loader.popSome(2)),
  [Op.BUILD]: (loader) => build(loader.popSome(2)),
  [Op.PERSID]: persistentLine,
  [Op.BINPERSID]: (loader) => loader.settings.loadPersistent(loader.pop()),
};
