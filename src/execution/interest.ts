/** Which sources are compiled to let their objects die promptly or to show their frames, at some cost in speed. */
import { isLibraryFile } from "../imports/library.ts";
import { loadNow } from "../runtime/chunks.ts";

const ABOUT_LIFETIMES = /__del__|[Ww]eak(?:ref|Set|Key|Value)|GeneratorExit|(?<![a-zA-Z])gc(?![a-zA-Z])/;

let hasShownInterest = false;

/** Once a program's own code has shown interest, all of its later code counts: at the prompt each line is a source. */
export function caresAboutLifetimes(source: string, filename: string): boolean {
  if (isLibraryFile(filename)) return false;
  hasShownInterest ||= ABOUT_LIFETIMES.test(source);
  return hasShownInterest;
}

const ABOUT_FRAMES = new RegExp(
  String.raw`\b(?:f_locals|set_?trace|setprofile|(?:capture|tb)_locals|get(?:argvalues|\w+locals)|gc\.get_(?:objects|referrers))\b|\bbreakpoint\(|` +
    String.raw`\b(?:import|from) [bp]db\b|= *(?:locals|super|eval|exec)$`,
  "m",
);

/** A dialect with a lowering of its own replaces this. */
export const observation = { start: (): void => loadNow(import("../observation/start.ts")).startObserving() };

/** Whether a source is a program's own. One that seems to look into frames switches observation on for all such code. */
export function isObservable(source: string, filename: string): boolean {
  if (isLibraryFile(filename)) return false;
  if (ABOUT_FRAMES.test(source)) observation.start();
  return true;
}
