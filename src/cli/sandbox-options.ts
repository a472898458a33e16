/** `--sandbox` and the options that set its limits. */
import type { Limits } from "../api/options.ts";

export const SANDBOX_OPTION = /^--(?:sandbox$|(?:seconds|memory-mb|output-bytes)(?:=|$))/;

export class SandboxOptions {
  isOn = false;
  readonly limits: { -readonly [Name in keyof Limits]: number } = {};

  /** Takes the value from `rest` if the word does not hold it. Gives a complaint if there is one. */
  read(word: string, rest: string[]): string | undefined {
    const [option, ...joined] = word.split("=");
    if (option === "--sandbox") this.isOn = true;
    else {
      const value = joined.length > 0 ? joined.join("=") : (rest.shift() ?? "");
      if (!/^(\d+\.?\d*|\.\d+)$/.test(value)) return `A number is expected for the ${option} option`;
      this.limits[option === "--seconds" ? "seconds" : option === "--memory-mb" ? "memoryMB" : "outputBytes"] =
        Number(value);
    }
    return undefined;
  }

  /** `letters` are those of the other options. None may be ignored in silence. */
  complaint(letters: readonly string[]): string | undefined {
    if (!this.isOn) return Object.keys(this.limits).length > 0 ? "Limits apply only with --sandbox" : undefined;
    const refused = letters.find((letter) => "imOWP".includes(letter));
    return refused && `The -${refused} option cannot be used with --sandbox`;
  }
}
