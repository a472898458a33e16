/** The questions that `str.isalpha` and its kin answer. */
import { codeAt, isSpace, nextOffset } from "./characters.ts";
import { CASED, LOWER, NAME_CONTINUE, NAME_START, propertiesOf, TITLE, UPPER } from "./unicode-data.ts";

function propertiesAt(text: string, offset: number): number {
  return propertiesOf(codeAt(text, offset));
}

/** Whether every code point has at least one of some properties. */
export function allHave(text: string, properties: number): boolean {
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
    if ((propertiesAt(text, offset) & properties) === 0) return false;
  }
  return true;
}

/** Whether there is a cased code point, and all such are of one case. */
export function hasOnlyCase(text: string, wanted: number): boolean {
  if (text.length === 1) return (propertiesAt(text, 0) & wanted) !== 0;
  let seen = 0;
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
    seen |= propertiesAt(text, offset) & CASED;
    if (seen & ~wanted) return false;
  }
  return seen !== 0;
}

export function isTitle(text: string): boolean {
  let isInWord = false;
  let hasWord = false;
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
    const properties = propertiesAt(text, offset);
    if (properties & (isInWord ? UPPER | TITLE : LOWER)) return false;
    isInWord = (properties & CASED) !== 0;
    hasWord ||= isInWord;
  }
  return hasWord;
}

export function isAllSpace(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (!isSpace(text.charCodeAt(i))) return false;
  return text !== "";
}

export function isIdentifier(text: string): boolean {
  if (text === "") return false;
  return (text[0] === "_" || (propertiesAt(text, 0) & NAME_START) !== 0) && allHave(text, NAME_CONTINUE);
}
