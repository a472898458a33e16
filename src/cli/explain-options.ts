/** The options that only `amphis explain` has. */
import type { Program, ReportOptions } from "../program/invocation.ts";

export const EXPLAIN_OPTION = /^--(?:json$|line(?:=|$))/;

export class ExplainFlags {
  private asJson = false;
  private line: number | undefined = undefined;

  /** Takes the value from `rest` if the word does not hold it. Gives a complaint if there is one. */
  read(word: string, rest: string[]): string | undefined {
    if (word === "--json") this.asJson = true;
    else {
      const value = word === "--line" ? (rest.shift() ?? "") : word.slice("--line=".length);
      if (!/^[1-9]\d{0,8}$/.test(value)) return "A line number is expected for the --line option";
      this.line = Number(value);
    }
    return undefined;
  }

  /** `letters` are those of the other options. */
  complaint(letters: readonly string[], program: Program, isSandboxed: boolean): string | undefined {
    if (program.kind === "stdin" && program.name === "") return "explain needs a program: a file, -c cmd, or -";
    const refused = isSandboxed ? "-sandbox" : letters.find((letter) => "im".includes(letter));
    return refused && `The -${refused} option cannot be used with explain`;
  }

  optionsFor(program: Program): ReportOptions {
    return { asJson: this.asJson, line: this.line ?? (program.kind === "command" ? "last" : undefined) };
  }
}
