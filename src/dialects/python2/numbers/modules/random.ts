import { randomModule as shared, twisterMembers } from "../../../../modules/random/module.ts";
import { RandomType, STATE_WORDS, Twister } from "../../../../modules/random/twister.ts";
import { methods } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import type { PyDict } from "../../../../runtime/dict.ts";
import { typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { classFor } from "../../../../runtime/type.ts";
import { intValue, None, type PyTuple, typeName } from "../../../../runtime/values.ts";
import { moduloInts } from "../../../../types/int/arithmetic.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { longOf } from "../long.ts";

/** Shuffles the state by the remainders of a number, and then offsets each word by its place. */
function jumpAhead(twister: Twister, distance: Value): Value {
  const n = intValue(distance);
  if (n === undefined) throw typeError(`jumpahead requires an integer, not '${typeName(distance)}'`);
  const { state } = twister;
  for (let i = STATE_WORDS - 1; i > 1; i--) {
    const other = Number(moduloInts(n, i));
    [state[i], state[other]] = [state[other], state[i]];
  }
  for (let i = 0; i < STATE_WORDS; i++) state[i] += i + 1;
  // A state of nothing but zeros would never leave itself.
  if (state.subarray(1).every((word) => word === 0)) state[0] = 1 << 31;
  twister.position = STATE_WORDS;
  return None;
}

const randomMethods = methods(RandomType, () => ({
  __new__: {
    signature: "*args, **kwargs",
    create(cls, { items }: PyTuple, keywords: PyDict) {
      if (cls === RandomType && keywords.size > 0) throw typeError("Random() does not take keyword arguments");
      if (items.length > 1) throw typeError(`seed expected at most 1 arguments, got ${items.length}`);
      const twister = new (classFor(cls, Twister))();
      twister.seed(items[0] ?? None);
      return twister;
    },
  },
  ...twisterMembers(longOf),
  getrandbits: {
    signature: "k, /",
    doc: "A long of k random bits.",
    call(self, k) {
      const count = sizeArgument(k);
      if (count <= 0) throw valueError("number of bits must be greater than zero");
      return longOf(self.bits(count));
    },
  },
  jumpahead: { signature: "n, /", doc: "Makes a new state out of this one and an integer.", call: jumpAhead },
}));

export const randomModule: NativeModule = { ...shared, tables: [randomMethods] };
