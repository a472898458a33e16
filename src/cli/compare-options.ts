/** The options that only `amphis compare` has. */
import type { Program } from "../program/invocation.ts";

export class CompareFlags {
  asJson = false;

  read(): undefined {
    this.asJson = true;
  }

  /** `letters` are those of the other options. */
  complaint(letters: readonly string[], program: Program, isSandboxed: boolean): string | undefined {
    if (program.kind === "stdin") return "compare needs a program: a file or -c cmd";
    const refused = isSandboxed ? "-sandbox" : letters.find((letter) => "23im".includes(letter));
    return refused && `The -${refused} option cannot be used with compare`;
  }
}
