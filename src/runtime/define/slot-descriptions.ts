import type { Description } from "./builtin.ts";

const OPERATORS: Record<string, string> = {
  add: "+",
  sub: "-",
  mul: "*",
  matmul: "@",
  truediv: "/",
  floordiv: "//",
  mod: "%",
  pow: "**",
  lshift: "<<",
  rshift: ">>",
  and: "&",
  or: "|",
  xor: "^",
};
const COMPARISONS: Record<string, string> = { lt: "<", le: "<=", eq: "==", ne: "!=", gt: ">", ge: ">=" };

const OTHERS: Record<string, readonly [signature: string, doc: string]> = {
  pow: ["value, mod=None, /", "The value of pow(self, value, mod)."],
  rpow: ["value, mod=None, /", "The value of pow(value, self, mod)."],
  divmod: ["value, /", "The value of divmod(self, value)."],
  rdivmod: ["value, /", "The value of divmod(value, self)."],
  neg: ["", "The value of -self."],
  pos: ["", "The value of +self."],
  invert: ["", "The value of ~self."],
  abs: ["", "The value of abs(self)."],
  bool: ["", "Whether self counts as true."],
  int: ["", "The value of int(self)."],
  float: ["", "The value of float(self)."],
  index: ["", "The integer that self stands for as an index."],
  repr: ["", "The value of repr(self)."],
  str: ["", "The value of str(self)."],
  hash: ["", "The value of hash(self)."],
  len: ["", "The value of len(self)."],
  iter: ["", "The value of iter(self)."],
  next: ["", "The value of next(self)."],
  aiter: ["", "The value of aiter(self)."],
  anext: ["", "An awaitable of the next item."],
  await: ["", "The iterator that an await expression runs."],
  del: ["", "Releases what the object holds."],
  contains: ["key, /", "Whether key is in self."],
  getitem: ["key, /", "The value of self[key]."],
  setitem: ["key, value, /", "Assigns value to self[key]."],
  delitem: ["key, /", "Deletes self[key]."],
  getattribute: ["name, /", "The value of getattr(self, name)."],
  setattr: ["name, value, /", "Does setattr(self, name, value)."],
  delattr: ["name, /", "Does delattr(self, name)."],
  get: ["instance, owner=None, /", "The attribute, as read from an instance or from its class."],
  set: ["instance, value, /", "Assigns the attribute of an instance."],
  delete: ["instance, /", "Deletes the attribute of an instance."],
  call: ["*args, **kwargs", "Calls self."],
  init: ["*args, **kwargs", "Sets up a new instance."],
  buffer: ["flags, /", "A memoryview of the object's bytes."],
  release_buffer: ["buffer, /", "Ends the use of a memoryview of the object."],
};

/** The slots that only one dialect has. */
export const dialectSlots = new Map<string, Description>();

function binary(doc: string): Description {
  return { signature: "value, /", doc };
}

/** The signature and docstring of a special method that has a slot, so that no type need repeat them. */
export function slotDescription(name: string): Description | undefined {
  if (!name.startsWith("__") || !name.endsWith("__")) return undefined;
  if (dialectSlots.has(name)) return dialectSlots.get(name);
  const word = name.slice(2, -2);
  if (Object.hasOwn(OTHERS, word)) return { signature: OTHERS[word][0], doc: OTHERS[word][1] };
  if (Object.hasOwn(COMPARISONS, word)) return binary(`The value of self ${COMPARISONS[word]} value.`);
  if (Object.hasOwn(OPERATORS, word)) return binary(`The value of self ${OPERATORS[word]} value.`);
  if (!Object.hasOwn(OPERATORS, word.slice(1))) return undefined;
  const symbol = OPERATORS[word.slice(1)];
  if (word[0] === "r") return binary(`The value of value ${symbol} self.`);
  return word[0] === "i" ? binary(`Does self ${symbol}= value.`) : undefined;
}
