import { PyDict } from "../../../runtime/dict.ts";

/** What a dict display of this many pairs starts from. The size of its table shows in the order of its keys. */
export function presizedDict(_count: number): PyDict {
  return new PyDict();
}
