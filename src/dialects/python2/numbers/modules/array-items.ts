/** What each of 2.7's type codes stores, and how it refuses a value. */

import { findItemType, type ItemType, scalarFor } from "../../../../modules/array/item-types.ts";
import { overflowError, typeError } from "../../../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../../../runtime/object.ts";
import { intValue, strValue } from "../../../../runtime/values.ts";
import { longArgument } from "../../arguments/integers.ts";
import { byteStringValue, isUnicode, unicodeOf } from "../../text/unicode.ts";
import { longOf, longValue } from "../long.ts";

const characterItems = (): ItemType => ({
  code: "c",
  isText: false,
  scalar: { ...scalarFor("c"), read: (fields, position) => String.fromCharCode(fields.getUint8(position)) },
  toNumber(value) {
    const text = byteStringValue(value);
    if (text?.length !== 1) throw typeError("array item must be char");
    return text.charCodeAt(0);
  },
});

function unicodeItems(shared: ItemType): ItemType {
  const { scalar } = shared;
  return {
    ...shared,
    scalar: { ...scalar, read: (...place) => unicodeOf(strValue(scalar.read(...place)) ?? "") },
    toNumber: (value) => shared.toNumber(isUnicode(value) ? value : 0),
  };
}

/** Unsigned words come out as `long`s, however small. */
function unsignedItems(shared: ItemType): ItemType {
  const { scalar } = shared;
  const name = shared.code === "I" ? "unsigned int" : "unsigned long";
  const toNumber = (value: Value): Int => {
    const long = longValue(value);
    const number = long ?? longArgument(value);
    if (number < 0)
      throw overflowError(
        long === undefined ? `${name} is less than minimum` : "can't convert negative value to unsigned long",
      );
    if (number >= 2 ** 64) throw overflowError("long int too large to convert");
    return shared.toNumber(number);
  };
  return {
    ...shared,
    scalar: { ...scalar, read: (...place) => longOf(intValue(scalar.read(...place)) ?? 0) },
    toNumber,
  };
}

function describeCode(code: string): ItemType | undefined {
  if (code === "c") return characterItems();
  const shared = "wqQ".includes(code) ? undefined : findItemType(code);
  if (shared === undefined || shared.scalar.kind === "float") return shared;
  if (code === "u") return unicodeItems(shared);
  return "IL".includes(code)
    ? unsignedItems(shared)
    : { ...shared, toNumber: (value) => shared.toNumber(longArgument(value)) };
}

const itemTypes = new Map<string, ItemType | undefined>();

export function itemTypeFor(code: string): ItemType | undefined {
  if (!itemTypes.has(code)) itemTypes.set(code, describeCode(code));
  return itemTypes.get(code);
}
