import { IndexErrorType, TypeErrorType, ValueErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import { reword } from "../wording.ts";

export function rewordContainerErrors(): void {
  reword(
    [TypeErrorType, /^(list|tuple) indices must be integers or slices, not /, "$1 indices must be integers, not "],
    [TypeErrorType, /^reduce\(\) of empty iterable /, "reduce() of empty sequence "],
    [TypeErrorType, /^'.*' object is not reversible$/, "argument to reversed() must be a sequence"],
    [TypeErrorType, /^heap\w+\(\) argument (1 )?must be list, not .*$/, "heap argument must be a list"],
    [TypeErrorType, /^zip_longest\(\) /, "izip_longest() "],
    [ValueErrorType, /^(min|max)\(\) iterable argument is empty$/, "$1() arg is an empty sequence"],
    [ValueErrorType, /^.* is not in deque$/s, "deque.remove(x): x not in deque"],
    [ValueErrorType, /^(Stop argument for islice\(\) .*) sys\.maxsize\.$/, "$1 maxint."],
    [ValueErrorType, /^(Indices for islice\(\) .*) sys\.maxsize\.$/, "$1 maxint."],
    [IndexErrorType, /^deque mutated during iteration$/, "deque mutated during remove()."],
  );
}
