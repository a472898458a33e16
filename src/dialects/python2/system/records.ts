import { withoutMembers } from "../../../runtime/define/methods.ts";
import { type StructSequenceType, structSequence } from "../../../types/tuple/struct-sequence.ts";

/** The members of a struct sequence that came after 2.7. */
export const LATER_MEMBERS = ["__match_args__", "__replace__"];

export function plainRecord(...description: Parameters<typeof structSequence>): StructSequenceType {
  const type = structSequence(...description);
  withoutMembers(type, ...LATER_MEMBERS).install();
  return type;
}
