import { CallableIterator } from "../../builtins/iteration/iter.ts";
import { getAttribute } from "../../runtime/attributes/get.ts";
import { methods } from "../../runtime/define/methods.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { readOnly } from "../../types/object/arguments.ts";
import { Match } from "./match.ts";
import { matchAt, searchFrom } from "./matcher.ts";
import type { Pattern } from "./pattern.ts";
import type { Subject } from "./subject.ts";

/** Finds one match after another. */
export class Scanner extends PyObject {
  /** Where the last match ended. */
  position: number;
  /** After an empty match, the next may not be empty at the same place. */
  private earliestEnd = 0;
  protected isDone = false;

  constructor(
    readonly pattern: Pattern,
    readonly subject: Subject,
  ) {
    super();
    this.position = subject.start;
  }

  /** Whether there is another match. It stays in the program's registers until any Python code runs. */
  advance(find = searchFrom): boolean {
    const { program } = this.pattern;
    this.isDone ||= !find(program, this.subject, this.position, this.earliestEnd);
    if (this.isDone) return false;
    this.position = program.registers[1];
    this.earliestEnd = program.registers[0] === this.position ? this.position + 1 : 0;
    return true;
  }
}
const ScannerType = nativeType("SRE_Scanner", Scanner, { module: "_sre", isFinal: true });

/** `iter(scanner.search, None)`, without the calls. */
export class MatchIterator extends CallableIterator {
  constructor(private readonly scanner: Scanner) {
    super(callee(getAttribute(scanner, "search")), None);
  }

  override next(): Value | undefined {
    const { scanner } = this;
    if (scanner.advance()) return new Match(scanner.pattern, scanner.subject);
    this.source = undefined;
    return undefined;
  }
}

export const scannerMethods = methods(ScannerType, {
  match: {
    doc: "The match that starts where the last one ended, or None.",
    call: (self) => (self.advance(matchAt) ? new Match(self.pattern, self.subject) : None),
  },
  search: {
    doc: "The next match, or None.",
    call: (self) => (self.advance() ? new Match(self.pattern, self.subject) : None),
  },
  pattern: readOnly((self) => self.pattern),
});
