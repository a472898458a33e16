import {
  DOT,
  FIRST_NON_ASCII,
  isDigit,
  isHexDigit,
  isLetter,
  MINUS,
  mayContinueName,
  PLUS,
  UNDERSCORE,
  ZERO,
} from "./characters.ts";
import type { Scanner } from "./scanner.ts";
import type { Token } from "./token.ts";

interface Radix {
  readonly name: string;
  readonly letter: string;
  readonly accepts: (code: number) => boolean;
}

const RADIXES: readonly Radix[] = [
  { name: "hexadecimal", letter: "x", accepts: isHexDigit },
  { name: "octal", letter: "o", accepts: (code) => code >= ZERO && code < ZERO + 8 },
  { name: "binary", letter: "b", accepts: (code) => code === ZERO || code === ZERO + 1 },
];

/** The keywords that valid code can have right after a number, as in `1if x else 2`. */
const ADJOINING_KEYWORD = /^(?:i[fns]|(?:and|else|for|or|not)(?![\w\u0080-\uffff]))/;
const LONGEST_ADJOINING_KEYWORD = 5;
const LEADING_ZEROS = /^0[0_]*(?=[1-9])/;

export function scanNumber(scanner: Scanner): Token {
  const radix = scanner.peek() === ZERO ? RADIXES.find(({ letter }) => isLetter(scanner.peek(1), letter)) : undefined;
  checkEnd(scanner, radix ? skipPrefixed(scanner, radix) : skipDecimal(scanner));
  return scanner.token("number", scanner.tokenText());
}

/** Returns what error messages call this sort of literal, as does `skipDecimal`. */
function skipPrefixed(scanner: Scanner, radix: Radix): string {
  scanner.position += 2;
  do {
    if (scanner.peek() === UNDERSCORE) scanner.position++;
    const start = scanner.position;
    while (radix.accepts(scanner.peek())) scanner.position++;
    if (isDigit(scanner.peek())) {
      throw scanner.malformed(`invalid digit '${scanner.source[scanner.position++]}' in ${radix.name} literal`);
    }
    if (scanner.position === start) throw scanner.malformed(`invalid ${radix.name} literal`);
  } while (scanner.peek() === UNDERSCORE);
  return radix.name;
}

function skipDecimal(scanner: Scanner): string {
  const startsWithZero = scanner.peek() === ZERO;
  skipDigits(scanner);
  const integerEnd = scanner.position;
  if (scanner.peek() === DOT) {
    scanner.position++;
    skipDigits(scanner);
  }
  if (isLetter(scanner.peek(), "e") && !skipExponent(scanner)) return "decimal";
  if (isLetter(scanner.peek(), "j")) {
    scanner.position++;
    return "imaginary";
  }
  if (startsWithZero && scanner.position === integerEnd) checkLeadingZeros(scanner);
  return "decimal";
}

function skipDigits(scanner: Scanner): void {
  while (isDigit(scanner.peek())) {
    scanner.position++;
    if (scanner.peek() !== UNDERSCORE) continue;
    scanner.position++;
    if (!isDigit(scanner.peek())) throw scanner.malformed("invalid decimal literal");
  }
}

/** Returns false when the `e` starts a word instead. */
function skipExponent(scanner: Scanner): boolean {
  const isSigned = scanner.peek(1) === PLUS || scanner.peek(1) === MINUS;
  if (!isSigned && !isDigit(scanner.peek(1))) return false;
  scanner.position += isSigned ? 2 : 1;
  if (!isDigit(scanner.peek())) throw scanner.malformed("invalid decimal literal");
  skipDigits(scanner);
  return true;
}

function checkLeadingZeros(scanner: Scanner): void {
  const text = scanner.tokenText();
  const zeros = LEADING_ZEROS.exec(text);
  if (!zeros) return;
  const offset = scanner.bytesRead() - text.length + 1;
  const message = "leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers";
  throw scanner.malformedRange(message, scanner.line, offset, offset + zeros[0].length);
}

function checkEnd(scanner: Scanner, sort: string): void {
  const code = scanner.peek();
  if (code >= FIRST_NON_ASCII || !mayContinueName(code)) return;
  const following = scanner.source.slice(scanner.position, scanner.position + LONGEST_ADJOINING_KEYWORD);
  if (!ADJOINING_KEYWORD.test(following)) throw scanner.malformed(`invalid ${sort} literal`);
  scanner.warnHere(`invalid ${sort} literal`);
}
