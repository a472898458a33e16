/** Attributes and subscripts. See `execution/attributes.ts` for what fills the caches that these read. */

import { canBe, LIST, RAW_FLOAT } from "../type-set.ts";
import { boxing, storeDouble } from "./floats.ts";
import {
  all,
  choose,
  codes,
  constantNumber,
  type Guard,
  hasItems,
  isList,
  isObject,
  isSmallInt,
  onFailure,
  type Site,
  type Typed,
  withBoxes,
} from "./guards.ts";
import { member } from "./output.ts";

export function emitGetAttribute({ output, operands: [object], span }: Site, name: string, result: string): string {
  if (!output.isHot)
    return `${result}=${output.at(span, output.call("getAttribute", object.code, output.text(name)))};`;
  const missed = `(x=${member(object.code, "$", name)})===void 0||${output.support("storedAttributes")}.areShadowed`;
  const mayFail = output.catcher?.expectsFailure === true;
  const slow = output.call(mayFail ? "tryLoadAttribute" : "loadAttribute", object.code, output.text(name));
  const computed = output.at(span, `${member(object.code, "g$", name)}??${slow}`);
  const value = `${missed}?${computed}:x`;
  return mayFail ? onFailure(output, value, result) : `${result}=${value};`;
}

export function emitSetAttribute({ output, operands: [object, value], span }: Site, name: string): string {
  const slow = output.call(
    output.isHot ? "storeAttribute" : "setAttribute",
    object.code,
    output.text(name),
    value.code,
  );
  if (!output.isHot) return output.at(span, slow);
  const store = `${member(object.code, "$", name)}=${value.code}`;
  return `(${member(object.code, "w$", name)}===true?${store}:${output.at(span, slow)})`;
}

export function emitLoadMethod(
  { output, operands: [object], span }: Site,
  name: string,
  [method, receiver]: readonly string[],
): string {
  const { code } = object;
  if (!output.isHot)
    return `${method}=${output.at(span, output.call("getAttribute", code, output.text(name)))};${receiver}=void 0;`;
  // A string is a primitive, so its methods are cached on a stand-in.
  const ofText = `typeof ${code}==="string"&&(x=${member(output.support("textMethods"), "m$", name)})!==void 0`;
  const isStored = `(x=${member(code, "$", name)})!==void 0&&!${output.support("storedAttributes")}.areShadowed`;
  const slow = output.at(span, output.call("loadMethod", code, output.text(name)));
  return (
    `if((x=${member(code, "m$", name)})!==void 0||${ofText}){${receiver}=${code};${method}=x}` +
    `else if(${isStored}){${method}=x;${receiver}=void 0}` +
    `else{${method}=${slow};${receiver}=${output.support("loaded")}.receiver}`
  );
}

/** Tests that an index is within a list or tuple, leaving its array in `x`. Also gives the JavaScript index. */
function withinItems(container: Typed, key: Typed): readonly [Guard, string] {
  const length = `(x=${member(container.code, "items")}).length`;
  const known = constantNumber(key);
  if (known === undefined) return [all(isSmallInt(key), `${key.code}>=0&&${key.code}<${length}`), key.code];
  return known < 0 ? [`${length}>=${-known}`, `x.length-${-known}`] : [`${length}>${known}`, key.code];
}

/** Tests that a list or tuple has an item at an index, and leaves it in `x`. V8's own check on the bounds will do. */
function hasItemAt(container: Typed, key: Typed): Guard {
  const known = constantNumber(key);
  if (known !== undefined && known < 0) {
    const [isWithin, index] = withinItems(container, key);
    return all(hasItems(container), isWithin, `(x=x[${index}],true)`);
  }
  const isFound = `(x=${member(container.code, "items")}[${key.code}])!==void 0`;
  return all(hasItems(container), isSmallInt(key), known !== undefined || `${key.code}>=0`, isFound);
}

/** Tests that an index is within a list that holds its floats unboxed. Leaves its typed array in `x`, and the item in `z`. */
function withinDoubles(container: Typed, key: Typed): Guard {
  const hasDoubles = `(x=${member(container.code, "doubles")})!==void 0`;
  return canBe(container.types, LIST) && all(hasDoubles, isSmallInt(key), `(z=x[${key.code}])!==void 0`);
}

export function rawItemShortcut({ output, operands: [container, key] }: Site, result: string): string {
  return `if(${withinDoubles(container, key)}){${storeDouble(output, result, "z")}}`;
}

export function emitGetItem({ output, operands: [container, key], span }: Site, result: string): string {
  const slow = (): string => output.call("getItem", container.code, key.code);
  if (!output.isHot) return `${result}=${output.at(span, slow())};`;
  const direct = [hasItemAt(container, key), () => "x"] as const;
  if (output.catcher?.expectsFailure) {
    return onFailure(
      output,
      choose([direct], () => output.at(span, output.call("tryGetItem", container.code, key.code))),
      result,
    );
  }
  const bySlot = (): string => `${container.code}.slotGetItem(${key.code})`;
  return `${result}=${choose([direct], () => output.at(span, choose([[isObject(container), bySlot]], slow)))};`;
}

export function emitSetItem(site: Site): string {
  const { output, operands, span } = withBoxes(site);
  const [container, key, value] = operands;
  const [isWithin, index] = withinItems(container, key);
  const mayBeFresh = canBe(site.operands[2].types, RAW_FLOAT);
  const note = mayBeFresh ? `,y&&${output.call("noteFloatStore", container.code)}` : "";
  const bySlot = (): string => `${container.code}.slotSetItem(${key.code},${value.code})`;
  const store = choose(
    [[all(output.isHot, isList(container), isWithin), () => `(x[${index}]=${value.code}${note})`]],
    () =>
      output.at(
        span,
        choose([[output.isHot && isObject(container), bySlot]], () => output.call("setItem", ...codes(operands))),
      ),
  );
  const general = `${[...boxing(site), store].join(";")};`;
  if (!mayBeFresh) return general;
  const unboxed = `x[${key.code}]=${output.twin(value.code)}`;
  return `if(${all(`(y=${value.code}===null)`, withinDoubles(container, key))})${unboxed};else{${general}}`;
}

export function emitContains({ output, operands: [container, item], span }: Site): string {
  const bySlot = (): string => `${container.code}.slotContains(${item.code})`;
  return output.at(
    span,
    choose([[output.isHot && isObject(container), bySlot]], () => output.call("contains", container.code, item.code)),
  );
}

export function emitUnpack(
  { output, operands: [iterable], span }: Site,
  starAt: number | undefined,
  results: readonly string[],
): string {
  const count = results.length;
  const slow = (): string =>
    output.at(
      span,
      starAt === undefined
        ? output.call("unpack", iterable.code, `${count}`)
        : output.call("unpackStarred", iterable.code, `${starAt}`, `${count - starAt - 1}`),
    );
  const items = member(iterable.code, "items");
  const fits = output.isHot && starAt === undefined && all(hasItems(iterable), `${items}.length===${count}`);
  return `x=${choose([[fits, () => items]], slow)};${results.map((result, index) => `${result}=x[${index}];`).join("")}`;
}
