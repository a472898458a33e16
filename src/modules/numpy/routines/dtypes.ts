/** The functions that answer questions about dtypes. */
import { functions } from "../../../runtime/define/builtin-function.ts";
import { valueError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { PyType } from "../../../runtime/type.ts";
import { None, type PyTuple } from "../../../runtime/values.ts";
import { DType } from "../core/dtype.ts";
import { toDType } from "../core/dtype-names.ts";
import { canCast, castingOf, promote, resultType } from "../core/promotion.ts";
import { toOperand } from "../ufuncs/apply.ts";

export const dtypeFunctions = functions({
  promote_types: {
    signature: "type1, type2, /",
    doc: "The smallest dtype to which both can be cast safely.",
    call: (a, b) => promote(toDType(a), toDType(b)),
  },
  result_type: {
    signature: "*arrays_and_dtypes",
    doc: "The dtype that an operation on these would have.",
    call({ items }: PyTuple) {
      if (items.length === 0) throw valueError("at least one array or dtype is required");
      const namesDType = (item: Value): boolean =>
        item instanceof DType || item instanceof PyType || typeof item === "string" || item === None;
      return resultType(items.map((item) => (namesDType(item) ? { dtype: toDType(item) } : toOperand(item))));
    },
  },
  _can_cast: {
    signature: "from_, to, casting, /",
    doc: "Whether a rule allows a cast between two dtypes.",
    call: (from, to, casting) => canCast(toDType(from), toDType(to), castingOf(casting)),
  },
});
