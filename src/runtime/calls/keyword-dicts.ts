import type { PyDict } from "../dict.ts";
import type { Keywords } from "../object.ts";

/** For a dialect in which the order of `**kwargs` depends on the way that the keywords took. */
export const keywordDicts = {
  didUnpack(_keywords: Keywords, _source: PyDict): void {},
  /** These two are given the keywords that no parameter took, if there are any, in the order of the call. */
  forBuiltin: (extra: PyDict, _keywords: Keywords): PyDict => extra,
  forFunction: (extra: PyDict, _keywords: Keywords, _functionName: string): PyDict => extra,
};
