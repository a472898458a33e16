/**
 * Lists that hold their floats without boxes.
 *
 * A boxed float that is stored in a long-lived list has to be copied by the garbage collector, which costs more than
 * the arithmetic that made it. So a list of floats that keeps receiving new ones moves to a prototype of its own, with
 * the numbers in a typed array. Only subscripts and `len` know of this. Anything else reads `items`, which moves it back.
 */
import type { Value } from "../../runtime/object.ts";
import { FloatType, PyFloat, PyList } from "../../runtime/values.ts";

const MIN_LENGTH = 32;
/** Moving a list back was wasted work, so many more stores must pay for it before the next list is tried. */
const PENALTY_PER_ITEM = 16;

/** A float read from such a list. The box that was stored is gone, so `is` and `id` have to go by its value. */
export class CopiedFloat extends PyFloat {
  declare readonly isCopy: true;
}

interface UnboxedList extends PyList {
  doubles: Float64Array;
}

/** A NaN keeps its box, because containers find one only by its identity. */
function unboxedValue(item: Value): number | undefined {
  return item instanceof PyFloat && item.type === FloatType && !Number.isNaN(item.value) ? item.value : undefined;
}

function rebox(list: UnboxedList, items: Value[]): Value[] {
  budget.stores += list.doubles.length * PENALTY_PER_ITEM;
  Reflect.deleteProperty(list, "doubles");
  Object.setPrototypeOf(list, PyList.prototype);
  list.items = items;
  return items;
}

/** Leaves the list as an ordinary one, so that its own slots apply. */
function boxed(list: UnboxedList): PyList {
  const items: Value[] = [];
  for (const value of list.doubles) items.push(new CopiedFloat(value));
  rebox(list, items);
  return list;
}

const behaviour: Partial<UnboxedList> & ThisType<UnboxedList> & Record<string, unknown> = {
  isExactList: undefined,
  hasPlainItems: undefined,
  get items(): Value[] {
    return boxed(this).items;
  },
  set items(items: Value[]) {
    rebox(this, items);
  },
  slotLength(): number {
    return this.doubles.length;
  },
  slotGetItem(key: Value): Value {
    const { doubles } = this;
    if (typeof key !== "number" || key >= doubles.length || key < -doubles.length) return boxed(this).slotGetItem(key);
    return new CopiedFloat(doubles[key < 0 ? key + doubles.length : key]);
  },
  slotSetItem(key: Value, item: Value): void {
    const { doubles } = this;
    const value = unboxedValue(item);
    if (value !== undefined && typeof key === "number" && key >= 0 && key < doubles.length) doubles[key] = value;
    else boxed(this).slotSetItem(key, item);
  },
};
const UNBOXED_PROTOTYPE: object = Object.create(PyList.prototype, Object.getOwnPropertyDescriptors(behaviour));

/** Stores to go before the next attempt. Each attempt reads a whole list, and is paid for by as many stores. */
const budget = { stores: MIN_LENGTH };

function tryToUnbox(list: PyList): void {
  const { items } = list;
  budget.stores = Math.max(items.length, MIN_LENGTH);
  if (items.length < MIN_LENGTH || items.some((item) => unboxedValue(item) === undefined)) return;
  const doubles = new Float64Array(items.length);
  for (let i = 0; i < items.length; i++) doubles[i] = unboxedValue(items[i]) ?? 0;
  Reflect.deleteProperty(list, "items");
  Object.assign(Object.setPrototypeOf(list, UNBOXED_PROTOTYPE), { doubles });
}

/** Compiled code calls this after it has stored a float that it had just computed in an exact list. */
export function noteFloatStore(list: PyList): void {
  if (--budget.stores <= 0) tryToUnbox(list);
}

/** Compiled code calls this with a new list of the results of arithmetic. */
export function noteComputedItems(list: PyList): void {
  const { items } = list;
  if (items.length < MIN_LENGTH || !(items[0] instanceof PyFloat)) return;
  budget.stores -= items.length;
  if (budget.stores <= 0) tryToUnbox(list);
}

/** `left is right`. */
export function isIdentical(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (!(left instanceof CopiedFloat || right instanceof CopiedFloat)) return false;
  const value = unboxedValue(left);
  return value !== undefined && Object.is(value, unboxedValue(right));
}
