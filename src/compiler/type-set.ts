/** The kinds of value that an operand can have, one bit for each. Each is an exact type: subclasses are `OTHER`. */
export type TypeSet = number;

/** An `int` that is held as a number. */
export const SMALL_INT = 1;
export const BIG_INT = 2;
export const BOOL = 4;
export const STR = 8;
export const FLOAT = 16;
export const LIST = 32;
export const TUPLE = 64;
export const NONE_TYPE = 128;
export const OTHER = 256;
export const UNBOUND = 512;
/** A float that has no box yet. */
export const RAW_FLOAT = 1024;
/** A `long` of 2.7 that is an object, since an `int` could hold its value. */
export const LONG = 2048;

export const INT = SMALL_INT | BIG_INT;
export const OBJECT = FLOAT | LIST | TUPLE | NONE_TYPE | LONG | OTHER;
export const ANY = INT | BOOL | STR | OBJECT;

export function isOnly(types: TypeSet, allowed: TypeSet): boolean {
  return (types & ~allowed) === 0;
}

export function canBe(types: TypeSet, wanted: TypeSet): boolean {
  return (types & wanted) !== 0;
}

/** What an operand can be once any float in it has a box. */
export function boxed(types: TypeSet): TypeSet {
  return canBe(types, RAW_FLOAT) ? (types & ~RAW_FLOAT) | FLOAT : types;
}
