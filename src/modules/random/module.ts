import { type Members, methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor } from "../../runtime/type.ts";
import { intValue, None, PyFloat, PyTuple } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { RandomType, STATE_WORDS, Twister } from "./twister.ts";

function toWord(value: Value): number {
  const integer = intValue(value);
  if (integer === undefined) throw typeError("an integer is required");
  if (integer < 0) throw overflowError("can't convert negative value to unsigned int");
  if (integer >= 2 ** 64) throw overflowError("Python int too large to convert to C unsigned long");
  return Number(BigInt.asIntN(32, BigInt(integer)));
}

function setState(twister: Twister, state: Value): Value {
  if (!(state instanceof PyTuple)) throw typeError("state vector must be a tuple");
  if (state.items.length !== STATE_WORDS + 1) throw valueError("state vector is the wrong size");
  const words = state.items.slice(0, STATE_WORDS).map(toWord);
  const position = toCInt(state.items[STATE_WORDS]);
  if (position < 0 || position > STATE_WORDS) throw valueError("invalid state");
  twister.state.set(words);
  twister.position = position;
  return None;
}

function seed(twister: Twister, value: Value): Value {
  twister.seed(value);
  return None;
}

/** The members that every dialect has. `present` makes the integers of a state. */
export const twisterMembers = (present: (word: number) => Value): Members<Twister> => ({
  random: {
    signature: "",
    doc: "A float from 0 up to, but not including, 1.",
    call: (self) => new PyFloat(self.fraction()),
  },
  seed: { signature: "n=None, /", doc: "Starts afresh from a seed, or from the system's randomness.", call: seed },
  getstate: {
    signature: "",
    doc: "The state, as a tuple for setstate.",
    call: (self) => new PyTuple([...new Uint32Array(self.state), self.position].map(present)),
  },
  setstate: { signature: "state, /", doc: "Goes back to a state that getstate gave.", call: setState },
});

const randomMethods = methods(RandomType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, Twister))() },
  __init__: { signature: "x=None, /", arityError: () => "Random() requires 0 or 1 argument", call: seed },
  ...twisterMembers((word) => word),
  getrandbits: {
    signature: "k, /",
    doc: "An integer of k random bits.",
    call(self, k) {
      const count = toCInt(k);
      if (count < 0) throw valueError("number of bits must be non-negative");
      return count === 0 ? 0 : self.bits(count);
    },
  },
}));

export const randomModule: NativeModule = {
  name: "_random",
  doc: "The Mersenne Twister, on which the random module is built.",
  tables: [randomMethods],
  values: () => ({ Random: RandomType }),
};
