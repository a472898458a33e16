/** Struct sequences, which in 2.7 act much like tuples without being any. */
import { type MethodTable, withoutMembers } from "../../../runtime/define/methods.ts";
import { ObjectType, type PyType } from "../../../runtime/type.ts";
import { TupleType } from "../../../runtime/values.ts";
import { type StructSequenceType, structSequence } from "../../../types/tuple/struct-sequence.ts";
import { rebase } from "../objects/exceptions/hierarchy.ts";

const LATER_MEMBERS = ["__match_args__", "__replace__"];
const LIKE_A_TUPLE = "add contains eq ge getitem getslice gt hash iter le len lt mul ne rmul".split(" ");

/** Makes a struct sequence of the shared code one of 2.7's. The members named came later too. */
export function asRecord(type: PyType, ...absent: string[]): MethodTable {
  return {
    install() {
      withoutMembers(type, ...LATER_MEMBERS, ...absent).install();
      type.defineLater((attributes) => {
        for (const name of LIKE_A_TUPLE.map((word) => `__${word}__`)) {
          const member = TupleType.lookup(name);
          if (member !== undefined) attributes.set(name, member);
        }
      });
      rebase(type, ObjectType);
    },
  };
}

export function plainRecord(...description: Parameters<typeof structSequence>): StructSequenceType {
  const type = structSequence(...description);
  asRecord(type).install();
  return type;
}
