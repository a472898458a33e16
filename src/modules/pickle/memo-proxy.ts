/** The views through which a program can copy or clear a memo. */
import { type MethodTable, methods } from "../../runtime/define/methods.ts";
import { DictType, dictOf, PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { classFor, type NativeType, nativeType } from "../../runtime/type.ts";
import { None, typeName } from "../../runtime/values.ts";
import { reduction } from "../../types/object/reduction.ts";

class MemoProxy extends PyObject {
  constructor(
    readonly copy: () => PyDict,
    readonly clear: () => void,
  ) {
    super();
  }
}

/** The class of view for one kind of memo. `show` and `read` go between its entries and those of a dict. */
export class MemoKind<Key, Item> {
  private readonly type: NativeType<MemoProxy>;
  readonly table: MethodTable;

  constructor(
    name: string,
    private readonly show: (key: Key, item: Item) => [Value, Value],
    private readonly read: (key: Value, value: Value) => [Key, Item],
  ) {
    this.type = nativeType(name, class extends MemoProxy {}, { module: "_pickle" });
    this.table = methods(this.type, {
      __hash__: { value: None },
      __reduce__: { doc: "It is pickled as a dict.", call: ({ copy }) => reduction(DictType, [copy()]) },
      copy: { doc: "The memo, as a new dict.", call: ({ copy }) => copy() },
      clear: {
        doc: "Empties the memo.",
        call({ clear }) {
          clear();
          return None;
        },
      },
    });
  }

  viewOf(memo: Map<Key, Item>): Value {
    const copy = (): PyDict => dictOf([...memo].map(([key, item]) => this.show(key, item)));
    return new (classFor(this.type, MemoProxy))(copy, () => memo.clear());
  }

  assign(memo: Map<Key, Item>, given: Value | undefined): void {
    if (given === undefined) throw typeError("attribute deletion is not supported");
    const source = this.type.unwrap(given)?.copy() ?? given;
    if (!(source instanceof PyDict)) {
      throw typeError(`'memo' attribute must be a ${this.type.name} object or dict, not ${typeName(given)}`);
    }
    const entries = collect(source).map((key) => this.read(key, source.get(key) ?? None));
    memo.clear();
    for (const [key, item] of entries) memo.set(key, item);
  }
}
