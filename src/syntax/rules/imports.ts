import type { Parser, Rule } from "../parser.ts";
import type { Alias, Import, ImportFrom } from "../tree.ts";
import { identifier, parseSeparated } from "./lists.ts";

export function parseImport(parser: Parser): Import {
  const keyword = parser.next();
  rejectMissingNames(parser);
  const names = parseSeparated(parser, ",", () => parseAlias(parser, parseDottedName));
  if (parser.diagnosing && names.every(({ asname }) => !asname) && parser.after("from", parseDottedName)) {
    throw parser.errorOnwardFrom("Did you mean to use 'from ... import ...' instead?", keyword);
  }
  return { kind: "Import", names, ...parser.spanFrom(keyword) };
}

export function parseImportFrom(parser: Parser): ImportFrom {
  const keyword = parser.next();
  let level = 0;
  while (parser.at(".") || parser.at("...")) level += parser.next().text.length;
  const module = level > 0 && parser.at("import") ? undefined : parseDottedName(parser);
  parser.expect("import");
  return { kind: "ImportFrom", module, names: parseImportedNames(parser), level, ...parser.spanFrom(keyword) };
}

function parseImportedNames(parser: Parser): Alias[] {
  const star = parser.accept("*");
  if (star) return [{ kind: "Alias", name: "*", asname: undefined, ...parser.spanFrom(star) }];
  rejectMissingNames(parser);
  const isParenthesised = parser.accept("(") !== undefined;
  const names = [parseAlias(parser, identifier)];
  while (parser.accept(",")) {
    if (isParenthesised && parser.at(")")) break;
    if (parser.at("newline")) parser.rejectAtFurthest("trailing comma not allowed without surrounding parentheses");
    names.push(parseAlias(parser, identifier));
  }
  if (isParenthesised) parser.expect(")");
  return names;
}

function rejectMissingNames(parser: Parser): void {
  if (parser.diagnosing && parser.at("newline")) {
    throw parser.errorOnwardFrom("Expected one or more names after 'import'", parser.peek());
  }
}

function parseAlias(parser: Parser, nameRule: Rule<string>): Alias {
  const start = parser.peek();
  return { kind: "Alias", name: nameRule(parser), asname: parser.after("as", identifier), ...parser.spanFrom(start) };
}

function parseDottedName(parser: Parser): string {
  return parseSeparated(parser, ".", identifier).join(".");
}
