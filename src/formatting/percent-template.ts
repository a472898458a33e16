/** Reading the template of the `%` operator. */
import { strLength } from "../runtime/strings.ts";
import { codePointAt, unitsAt } from "../text/code-points.ts";

/** A width or precision of `*`, which an argument supplies. */
export const FROM_ARGUMENT = -2;
const UNSPECIFIED = -1;

/** One `%...` with the text before it. */
export class Directive {
  key: string | undefined = undefined;
  isLeftAligned = false;
  isZeroPadded = false;
  isAlternate = false;
  /** What a number that is not negative starts with. */
  positiveSign = "";
  width = UNSPECIFIED;
  precision = UNSPECIFIED;
  conversion = "";
  /** The offset of the conversion character. */
  offset = 0;
  /** What is wrong with it. It is raised only when reached, because an earlier argument may fail first. */
  fault: string | undefined = undefined;
  /** Whether it has nothing but its conversion character. */
  isPlain = false;

  constructor(
    readonly literal: string,
    /** The offset of its `%`. */
    readonly start: number,
  ) {}
}

export interface PercentTemplate {
  readonly directives: readonly Directive[];
  readonly tail: string;
}

const FIELDS = /([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?/y;
export const MAX_PRECISION = 2 ** 31 - 1;
export const UNCLOSED_KEY = "incomplete format key";

/** The offset after the bracket that closes a key, or -1. */
function endOfKey(template: string, start: number): number {
  let depth = 0;
  for (let offset = start; offset < template.length; offset++) {
    if (template[offset] === "(") depth++;
    else if (template[offset] === ")" && --depth === 0) return offset + 1;
  }
  return -1;
}

function readFields(directive: Directive, template: string, start: number): number {
  FIELDS.lastIndex = start;
  const [whole, flags, width, precision] = FIELDS.exec(template) ?? [""];
  directive.isLeftAligned = flags.includes("-");
  directive.isZeroPadded = flags.includes("0");
  directive.isAlternate = flags.includes("#");
  directive.positiveSign = flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  if (width !== "") directive.width = width === "*" ? FROM_ARGUMENT : Number(width);
  if (precision !== undefined) directive.precision = precision === "*" ? FROM_ARGUMENT : Number(precision);
  if (directive.width >= 2 ** 63) directive.fault = "width too big";
  else if (directive.precision > MAX_PRECISION) directive.fault = "precision too big";
  return start + whole.length;
}

/** Fills a directive from what follows its `%`, and gives the offset after it. */
function readDirective(directive: Directive, template: string, start: number): number {
  let offset = start;
  if (template[start] === "(") {
    offset = endOfKey(template, start);
    directive.key = template.slice(start + 1, offset - 1);
    if (offset < 0) {
      directive.fault = UNCLOSED_KEY;
      return template.length;
    }
  }
  offset = readFields(directive, template, offset);
  if (offset === template.length) directive.fault ??= "incomplete format";
  const end = offset + unitsAt(template, offset);
  directive.conversion = template.slice(offset, end);
  directive.offset = offset;
  directive.isPlain = offset === start && directive.fault === undefined;
  return end;
}

export function parsePercentTemplate(template: string): PercentTemplate {
  const directives: Directive[] = [];
  let literal = "";
  let start = 0;
  for (let at = template.indexOf("%"); at >= 0; at = template.indexOf("%", start)) {
    literal += template.slice(start, at);
    if (template[at + 1] === "%") {
      literal += "%";
      start = at + 2;
    } else {
      const directive = new Directive(literal, at);
      directives.push(directive);
      literal = "";
      start = readDirective(directive, template, at + 1);
    }
  }
  return { directives, tail: literal + template.slice(start) };
}

export function describeUnsupported(template: string, { conversion, offset }: Directive, shown: string): string {
  const code = codePointAt(conversion, 0).toString(16);
  return `unsupported format character '${shown}' (0x${code}) at index ${strLength(template.slice(0, offset))}`;
}
