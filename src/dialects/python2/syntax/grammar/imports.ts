import type { Alias, Import, ImportFrom } from "../../../../syntax/tree.ts";
import { flagOfFeature } from "../features.ts";
import type { Parser, Rule } from "./parser.ts";
import { checkBindable } from "./targets.ts";

function parseDottedName(parser: Parser): string {
  let name = parser.name();
  while (parser.accept(".")) name += `.${parser.name()}`;
  return name;
}

function parseAlias(parser: Parser, parseName: Rule<string> = () => parser.name()): Alias {
  const start = parser.peek();
  const name = parseName(parser);
  const asname = parser.after("as", () => parser.name());
  checkBindable(parser, asname ?? name, start);
  return { kind: "Alias", name, asname, ...parser.spanFrom(start) };
}

export function parseImport(parser: Parser): Import {
  const keyword = parser.next();
  const names = parser.separated(() => parseAlias(parser, parseDottedName));
  return { kind: "Import", names, ...parser.spanFrom(keyword) };
}

function parseImported(parser: Parser): Alias[] {
  const start = parser.peek();
  if (parser.accept("*")) return [{ kind: "Alias", name: "*", asname: undefined, ...parser.spanFrom(start) }];
  const isParenthesised = parser.accept("(") !== undefined;
  const names = [parseAlias(parser)];
  while (parser.accept(",") && parser.at("name")) names.push(parseAlias(parser));
  if (isParenthesised) parser.expect(")");
  else if (parser.previous.type === ",")
    parser.object("trailing comma not allowed without surrounding parentheses", start);
  return names;
}

export function parseImportFrom(parser: Parser): ImportFrom {
  const keyword = parser.next();
  let level = 0;
  while (parser.accept(".")) level++;
  const module = level > 0 && parser.at("import") ? undefined : parseDottedName(parser);
  parser.expect("import");
  const names = parseImported(parser);
  if (module === "__future__") for (const { name } of names) parser.enable(flagOfFeature(name) ?? 0);
  return { kind: "ImportFrom", module, names, level, ...parser.spanFrom(keyword) };
}
