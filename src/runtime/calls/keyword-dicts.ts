import type { PyDict } from "../dict.ts";
import type { Keywords, Value } from "../object.ts";

/** For a dialect in which the order of `**kwargs` depends on the way that the keywords took. */
export const keywordDicts = {
  /** A call is about to add what follows its `**` to the keywords that it names. */
  willMerge(_named: PyDict, _mapping: Value): void {},
  /** The dict to unpack, given the one that a call with `*` or `**` has gathered. */
  forUnpacking: (gathered: PyDict): PyDict => gathered,
  didUnpack(_keywords: Keywords, _source: PyDict): void {},
  /** These two are given the keywords that no parameter took, if there are several, in the order of the call. */
  forBuiltin: (extra: PyDict, _keywords: Keywords): PyDict => extra,
  forFunction: (extra: PyDict, _keywords: Keywords, _functionName: string): PyDict => extra,
};
