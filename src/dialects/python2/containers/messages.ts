import { IndexErrorType, TypeErrorType, ValueErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import { sliceAssignment } from "../../../types/list/edit.ts";
import { reword } from "../wording.ts";

const WITHOUT_KEYWORDS =
  "set|frozenset|xrange|slice|reversed|chain|cycle|dropwhile|takewhile|islice|starmap|imap|izip|ifilter|ifilterfalse";

export function rewordContainerErrors(): void {
  sliceAssignment.complaint = (step) =>
    step === 1 ? "can only assign an iterable" : "must assign iterable to extended slice";
  reword(
    [TypeErrorType, /^(list|tuple) indices must be integers or slices, not /, "$1 indices must be integers, not "],
    [TypeErrorType, /^reduce\(\) of empty iterable /, "reduce() of empty sequence "],
    [TypeErrorType, /^'.*' object is not reversible$/, "argument to reversed() must be a sequence"],
    [TypeErrorType, /^heap\w+\(\) argument (1 )?must be list, not .*$/, "heap argument must be a list"],
    [TypeErrorType, /^('.*' object cannot be interpreted as an) integer$/, "$1 index"],
    [TypeErrorType, /^Expected int as r$/, "an integer is required"],
    [
      TypeErrorType,
      new RegExp(`^(${WITHOUT_KEYWORDS})\\(\\) takes no keyword arguments$`),
      "$1() does not take keyword arguments",
    ],
    [ValueErrorType, /^(min|max)\(\) iterable argument is empty$/, "$1() arg is an empty sequence"],
    [ValueErrorType, /^.* is not in deque$/s, "deque.remove(x): x not in deque"],
    [ValueErrorType, /^(Stop argument for islice\(\) .*) sys\.maxsize\.$/, "$1 maxint."],
    [ValueErrorType, /^(Indices for islice\(\) .*) sys\.maxsize\.$/, "$1 maxint."],
    [IndexErrorType, /^deque mutated during iteration$/, "deque mutated during remove()."],
  );
}
