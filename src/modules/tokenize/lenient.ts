/** The tokenizer as `tokenize` runs it. It leaves to the parser what the compiler's own tokenizer rejects early. */
import { SourceError } from "../../syntax/source-error.ts";
import { END, FIRST_NON_ASCII, isDigit, mayStartName } from "../../syntax/tokens/characters.ts";
import { skipName } from "../../syntax/tokens/names.ts";
import type { Token } from "../../syntax/tokens/token.ts";
import { Tokenizer } from "../../syntax/tokens/tokenizer.ts";

const DIGITS = String.raw`\d(?:_?\d)*`;
const DECIMAL = String.raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?j?`;
const NUMBER = new RegExp(`0x(?:_?[\\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?!0[xob])${DECIMAL}`, "iy");
const BROKEN_ENDING = /^(?:[\d_]|e[+-])/i;
const NON_ASCII_NAME = /\w*[^\0-\x7f]/y;

export class LenientTokenizer extends Tokenizer {
  protected override scanToken(code: number): Token {
    const { scanner } = this;
    const closer = [")", "]", "}"] as const;
    const closing = closer.find((bracket) => bracket.charCodeAt(0) === code);
    if (closing !== undefined && !this.isInFString) {
      this.brackets.pop();
      scanner.position++;
      return scanner.token(closing, closing);
    }
    NON_ASCII_NAME.lastIndex = scanner.position;
    if (code >= FIRST_NON_ASCII || (code !== END && mayStartName(code) && NON_ASCII_NAME.test(scanner.source))) {
      skipName(scanner);
      return scanner.token("name", scanner.tokenText());
    }
    return isDigit(code) || scanner.source[scanner.position] === "." ? this.scanNumeral(code) : super.scanToken(code);
  }

  /** A number may have leading zeros, and a name may follow it at once. */
  private scanNumeral(code: number): Token {
    const { scanner } = this;
    NUMBER.lastIndex = scanner.position;
    try {
      return super.scanToken(code);
    } catch (thrown) {
      if (!(thrown instanceof SourceError) || !NUMBER.test(scanner.source)) throw thrown;
      if (BROKEN_ENDING.test(scanner.source.slice(NUMBER.lastIndex, NUMBER.lastIndex + 2))) throw thrown;
      scanner.position = NUMBER.lastIndex;
      return scanner.token("number", scanner.tokenText());
    }
  }
}
