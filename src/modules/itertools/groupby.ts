import { CallingIterator } from "../../builtins/iteration/stopping.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { sameOrEqual } from "../../runtime/operators/compare.ts";
import { callee } from "../../runtime/special.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, PyTuple } from "../../runtime/values.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { iterReduction, reduction } from "../../types/object/reduction.ts";
import { copying, IN_ITERTOOLS, stateItems, warnOfRemoval } from "./define.ts";

/** Whether a group ends for good once the next has been asked for. */
export const grouping = { retiresGroups: true };

class GroupBy extends CallingIterator {
  /** The item that was read and not yet given out. */
  pendingItem: Value | undefined = undefined;
  pendingKey: Value | undefined = undefined;
  groupKey: Value | undefined = undefined;
  /** The only group that may still give items. */
  group: Group | undefined = undefined;

  constructor(
    readonly source: PyObject,
    readonly keyFunction: Value,
  ) {
    super();
  }

  protected override advance(): Value | undefined {
    this.group = undefined;
    let key = this.pendingKey;
    while (key === undefined || (this.groupKey !== undefined && sameOrEqual(this.groupKey, key))) {
      key = this.read();
      if (key === undefined) return undefined;
      pollInterrupt();
    }
    this.groupKey = key;
    return new PyTuple([key, new Group(this, key)]);
  }

  /** Reads one more item, and gives its key. */
  read(): Value | undefined {
    const item = this.source.next();
    if (item === undefined) return undefined;
    this.pendingKey = this.keyFunction === None ? item : callee(this.keyFunction).call(item);
    this.pendingItem = item;
    return this.pendingKey;
  }
}
export const GroupByType = nativeType("groupby", GroupBy, {
  module: IN_ITERTOOLS,
  doc: "A key and an iterator for each run of neighbouring items that have equal keys.",
});

class Group extends CallingIterator {
  constructor(
    readonly parent: GroupBy,
    readonly key: Value,
  ) {
    super();
    parent.group = this;
  }

  protected override advance(): Value | undefined {
    const { parent } = this;
    if (parent.group !== this && grouping.retiresGroups) return undefined;
    const key = parent.pendingKey ?? parent.read();
    if (key === undefined || !sameOrEqual(this.key, key)) return undefined;
    const item = parent.pendingItem;
    parent.pendingItem = parent.pendingKey = undefined;
    return item;
  }
}
export const GroupType = nativeType("_grouper", Group, { module: IN_ITERTOOLS, isFinal: true });

export const groupByMethods = iteratorMethods(GroupByType, {
  __new__: {
    signature: "iterable, key=None",
    create: (cls, iterable, key) => new (classFor(cls, GroupBy))(iterate(iterable), key),
  },
  ...copying<GroupBy>({
    args: (self) => [self.source, self.keyFunction],
    state: ({ pendingKey, pendingItem, groupKey }) =>
      pendingKey === undefined || pendingItem === undefined || groupKey === undefined
        ? undefined
        : new PyTuple([pendingKey, pendingItem, groupKey]),
    restore(self, state) {
      [self.pendingKey, self.pendingItem, self.groupKey] = stateItems(state, 3);
    },
  }),
});

export const groupMethods = iteratorMethods(GroupType, {
  __new__: {
    signature: "parent, tgtkey, /",
    create(_cls, parent, key) {
      if (parent instanceof GroupBy) return new Group(parent, key);
      throw wrongArgument("_grouper() argument 1", "itertools.groupby", parent);
    },
  },
  __reduce__: {
    doc: "How to make the iterator again.",
    call(self) {
      warnOfRemoval();
      return self.parent.group === self ? reduction(self.type, [self.parent, self.key]) : iterReduction([EMPTY_TUPLE]);
    },
  },
});
