/** `str.format` and `str.format_map`. */

import { getAttribute } from "../runtime/attributes/get.ts";
import { textObject } from "../runtime/conversions.ts";
import { indexError, keyError, valueError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { getItem } from "../runtime/operators/items.ts";
import { strValue } from "../runtime/values.ts";
import { TemplateCache } from "../text/template-cache.ts";
import { flatten } from "../types/str/building.ts";
import { ascii } from "../types/str/repr.ts";
import { type BraceTemplate, type Field, type FieldPath, firstOf, parseBraceTemplate } from "./brace-template.ts";
import { formatValue } from "./format-value.ts";
import { showCode } from "./spec.ts";

/** A spec may hold fields, but their specs may not. */
const MAX_NESTING = 1;

export function convert(value: Value, conversion: string): Value {
  if (conversion === "r") return textObject(value, "__repr__");
  if (conversion === "s") return textObject(value, "__str__");
  if (conversion === "a") return ascii(value);
  throw valueError(`Unknown conversion specifier ${showCode(conversion)}`);
}

/** Where one kind of template parts from another. */
export interface BraceFlavour {
  readonly templates: TemplateCache<BraceTemplate>;
  /** The value that a name in a template stands for, as a key. */
  key(name: string): Value;
  convert(value: Value, conversion: string): Value;
  format(value: Value, spec: string): string;
}

const TEXT_FLAVOUR: BraceFlavour = {
  templates: new TemplateCache(parseBraceTemplate),
  key: (name) => name,
  convert,
  format: (value, spec) => strValue(formatValue(value, spec)) ?? "",
};

class Formatting {
  private automaticCount = 0;
  private hasManualIndex = false;

  constructor(
    private readonly positional: readonly Value[] | undefined,
    private readonly named: Value | undefined,
    private readonly flavour: BraceFlavour,
  ) {}

  expand(template: string, nesting: number): string {
    if (nesting > MAX_NESTING) throw valueError("Max string recursion exceeded");
    const { pieces, fault } = this.flavour.templates.get(template);
    let result = "";
    for (let i = 0; i < pieces.length; i++) {
      const { literal, field } = pieces[i];
      result += literal;
      if (field !== undefined) result += this.render(field, nesting);
    }
    if (fault !== undefined) throw valueError(fault);
    return flatten(result);
  }

  private render(field: Field, nesting: number): string {
    const found = this.resolve(field.path);
    const value = field.conversion === undefined ? found : this.flavour.convert(found, field.conversion);
    const spec = field.hasNestedFields ? this.expand(field.spec, nesting + 1) : field.spec;
    return this.flavour.format(value, spec);
  }

  private resolve(path: FieldPath): Value {
    let value = this.argument(path);
    for (let i = 0; i < path.accessors.length; i++) {
      const { isAttribute, key } = path.accessors[i];
      value = isAttribute
        ? getAttribute(value, `${key}`)
        : getItem(value, typeof key === "string" ? this.flavour.key(key) : key);
    }
    if (path.fault !== undefined) throw valueError(path.fault);
    return value;
  }

  private argument(path: FieldPath): Value {
    const first = firstOf(path);
    if (typeof first === "string" && first !== "") {
      if (this.named === undefined) throw keyError(this.flavour.key(first));
      return getItem(this.named, this.flavour.key(first));
    }
    const index = typeof first === "string" ? this.nextIndex() : first;
    if (typeof first !== "string") this.noteManualIndex();
    if (this.positional === undefined) throw valueError("Format string contains positional fields");
    if (index < this.positional.length) return this.positional[Number(index)];
    throw indexError(`Replacement index ${index} out of range for positional args tuple`);
  }

  private nextIndex(): number {
    if (this.hasManualIndex) {
      throw valueError("cannot switch from manual field specification to automatic field numbering");
    }
    return this.automaticCount++;
  }

  private noteManualIndex(): void {
    if (this.automaticCount > 0) {
      throw valueError("cannot switch from automatic field numbering to manual field specification");
    }
    this.hasManualIndex = true;
  }
}

/** Fills a template. `positional` is undefined for `format_map`, which forbids such fields. */
export function braceFormat(
  template: string,
  positional: readonly Value[] | undefined,
  named?: Value,
  flavour = TEXT_FLAVOUR,
): string {
  return new Formatting(positional, named, flavour).expand(template, 0);
}
