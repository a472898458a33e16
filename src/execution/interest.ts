/** Which sources are compiled to let their objects die promptly, at some cost in speed. */
import { isLibraryFile } from "../imports/library.ts";

const ABOUT_LIFETIMES = /__del__|[Ww]eak(?:ref|Set|Key|Value)|GeneratorExit|(?<![a-zA-Z])gc(?![a-zA-Z])/;

let hasShownInterest = false;

/** Once a program's own code has shown interest, all of its later code counts: at the prompt each line is a source. */
export function caresAboutLifetimes(source: string, filename: string): boolean {
  if (isLibraryFile(filename)) return false;
  hasShownInterest ||= ABOUT_LIFETIMES.test(source);
  return hasShownInterest;
}
