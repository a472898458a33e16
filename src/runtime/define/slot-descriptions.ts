import type { Description } from "./builtin.ts";

const OPERATORS = {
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
const COMPARISONS = { lt: "<", le: "<=", eq: "==", ne: "!=", gt: ">", ge: ">=" };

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

function describeSlots(): Map<string, Description> {
  const slots = new Map<string, Description>();
  const add = (name: string, signature: string, doc: string): unknown => slots.set(`__${name}__`, { signature, doc });
  for (const [name, symbol] of Object.entries({ ...OPERATORS, ...COMPARISONS })) {
    add(name, "value, /", `The value of self ${symbol} value.`);
  }
  for (const [name, symbol] of Object.entries(OPERATORS)) {
    add(`r${name}`, "value, /", `The value of value ${symbol} self.`);
    add(`i${name}`, "value, /", `Does self ${symbol}= value.`);
  }
  for (const [name, [signature, doc]] of Object.entries(OTHERS)) add(name, signature, doc);
  return slots;
}

/** The signature and docstring of each special method that has a slot, so that no type need repeat them. */
export const SLOT_DESCRIPTIONS: Map<string, Description> = describeSlots();
