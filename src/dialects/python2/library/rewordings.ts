import { TypeErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import type { Rewording } from "../wording.ts";

/** For the constructors that do not give their names in errors. */
export const NAMELESS_KEYWORD: Rewording = [
  TypeErrorType,
  /^this function got an unexpected keyword argument (.*)$/,
  "$1 is an invalid keyword argument for this function",
];
