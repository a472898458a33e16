import { codePointAt } from "../../text/code-points.ts";
import type { SourceError } from "../source-error.ts";
import { FIRST_NON_ASCII, mayContinueName } from "./characters.ts";
import type { Scanner } from "./scanner.ts";

const identifier = (): RegExp => /^(?:[_\p{XID_Start}]\p{XID_Continue}*)?/u;
const unprintable = (): RegExp => /[\p{C}\p{Z}]/u;

/** Moves past a name, and tells whether it is all ASCII. */
export function skipName(scanner: Scanner): boolean {
  let bits = 0;
  for (let code = scanner.peek(); mayContinueName(code); code = scanner.peek()) {
    bits |= code;
    scanner.position++;
  }
  return bits < FIRST_NON_ASCII;
}

/** Checks the name that was just read against Unicode's rules, and gives the form in which names are compared. */
export function normalizeName(scanner: Scanner, name: string): string {
  const validLength = identifier().exec(name)?.[0].length ?? 0;
  if (validLength === name.length) return name.normalize("NFKC");
  scanner.position -= name.length - validLength;
  throw invalidCharacter(scanner);
}

/** The error for the character that the scanner is at. */
export function invalidCharacter(scanner: Scanner): SourceError {
  const code = codePointAt(scanner.source, scanner.position);
  const character = String.fromCodePoint(code);
  const label = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  scanner.position++;
  if (unprintable().test(character)) return scanner.malformed(`invalid non-printable character ${label}`);
  return scanner.malformed(`invalid character '${character}' (${label})`);
}
