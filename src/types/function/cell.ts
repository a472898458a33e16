import { comparisons, methods } from "../../runtime/define/methods.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { addressOf } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { compare } from "../../runtime/operators/compare.ts";
import { CellType, None, NotImplemented, PyCell, typeName } from "../../runtime/values.ts";
import { idOf } from "../object/identity.ts";

export const cellMethods = methods(CellType, () => ({
  __new__: { signature: "contents=?, /", create: (_cls, contents?: Value) => new PyCell(contents) },
  __repr__: {
    call(cell) {
      const { value } = cell;
      const contents = value === undefined ? "empty" : `${typeName(value)} object at 0x${idOf(value).toString(16)}`;
      return `<cell at ${addressOf(cell)}: ${contents}>`;
    },
  },
  ...comparisons<PyCell>((operator, { value }, other) => {
    if (!(other instanceof PyCell)) return NotImplemented;
    if (value !== undefined && other.value !== undefined) return compare(operator, value, other.value);
    // An empty cell comes before any other.
    return operator.holds(Number(value !== undefined) - Number(other.value !== undefined));
  }),
  cell_contents: {
    get({ value }) {
      if (value === undefined) throw valueError("Cell is empty");
      return value;
    },
    set(cell, value) {
      cell.value = value;
    },
  },
  __hash__: { value: None },
}));
