/** Laying out a number whose digits are known: its sign, grouping and padding. */
import { checkSize, MAX_TEXT } from "../runtime/limits.ts";
import { type FormatSpec, pad } from "./spec.ts";

export function signText(isNegative: boolean, option: string): string {
  if (isNegative) return "-";
  return option === "-" ? "" : option;
}

function group(digits: string, size: number, separator: string): string {
  let end = digits.length % size || size;
  let text = digits.slice(0, end);
  for (; end < digits.length; end += size) text += separator + digits.slice(end, end + size);
  return text;
}

/** `lead` is the sign and any base prefix, `digits` the whole part, and `rest` whatever follows that. */
export function layOutNumber(lead: string, digits: string, rest: string, spec: FormatSpec): string {
  if (spec.grouping === "" || digits === "") return pad(digits + rest, spec, lead);
  const size = spec.code !== "" && "boxX".includes(spec.code) ? 4 : 3;
  // Zeros that pad a number are grouped like its digits, and a separator never comes first.
  const room = spec.fill === "0" && spec.align === "=" ? spec.width - lead.length - rest.length : 0;
  checkSize(room, MAX_TEXT);
  const count = room > 0 ? room - Math.floor((room - 1) / (size + 1)) : 0;
  return pad(group(digits.padStart(count, "0"), size, spec.grouping) + rest, spec, lead);
}
