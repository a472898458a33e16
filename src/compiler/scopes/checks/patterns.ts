import type {
  Match,
  MatchAs,
  MatchClass,
  MatchMapping,
  MatchOr,
  MatchSequence,
  Pattern,
  Span,
} from "../../../syntax/tree.ts";
import type { Checker } from "./checker.ts";
import { literalKeyOf } from "./mapping-keys.ts";
import { MAX_BEFORE_STAR } from "./targets.ts";

/** The names that a pattern has captured so far. */
type Captures = Set<string>;

export function checkMatch(checker: Checker, node: Match): void {
  checker.visit(node.subject);
  for (const matchCase of node.cases) {
    const { pattern, guard, body } = matchCase;
    checkPattern(checker, pattern, new Set(), guard !== undefined || matchCase === node.cases.at(-1));
    if (guard) checker.visit(guard);
    checker.visitAll(body);
  }
}

function checkPattern(checker: Checker, pattern: Pattern, captures: Captures, mayAlwaysMatch: boolean): void {
  switch (pattern.kind) {
    case "MatchValue":
      if (pattern.value.kind !== "JoinedStr") break;
      throw checker.reporter.error("patterns may only match literals and attribute lookups", pattern);
    case "MatchSingleton":
      break;
    case "MatchStar":
      capture(checker, pattern.name, pattern, captures);
      break;
    case "MatchAs":
      checkAs(checker, pattern, captures, mayAlwaysMatch);
      break;
    case "MatchOr":
      checkAlternatives(checker, pattern, captures, mayAlwaysMatch);
      break;
    case "MatchSequence":
      checkSequence(checker, pattern, captures);
      break;
    case "MatchMapping":
      checkMapping(checker, pattern, captures);
      break;
    case "MatchClass":
      checkClassPattern(checker, pattern, captures);
      break;
  }
}

function checkSubpatterns(checker: Checker, patterns: readonly Pattern[], captures: Captures): void {
  for (const pattern of patterns) checkPattern(checker, pattern, captures, true);
}

function capture(checker: Checker, name: string | undefined, span: Span, captures: Captures): void {
  if (name === undefined) return;
  checker.checkBinding(name, span);
  if (captures.has(name)) throw checker.reporter.error(`multiple assignments to name '${name}' in pattern`, span);
  captures.add(name);
}

function checkAs(checker: Checker, node: MatchAs, captures: Captures, mayAlwaysMatch: boolean): void {
  if (node.pattern) {
    checkPattern(checker, node.pattern, captures, mayAlwaysMatch);
  } else if (!mayAlwaysMatch) {
    const culprit = node.name === undefined ? "wildcard" : `name capture '${node.name}'`;
    throw checker.reporter.error(`${culprit} makes remaining patterns unreachable`, node);
  }
  capture(checker, node.name, node, captures);
}

function checkAlternatives(checker: Checker, node: MatchOr, captures: Captures, mayAlwaysMatch: boolean): void {
  let agreed: Captures | undefined;
  for (const alternative of node.patterns) {
    const own: Captures = new Set();
    checkPattern(checker, alternative, own, mayAlwaysMatch && alternative === node.patterns.at(-1));
    agreed ??= own;
    if (agreed.size !== own.size || [...agreed].some((name) => !own.has(name))) {
      throw checker.reporter.error("alternative patterns bind different names", node);
    }
  }
  for (const name of agreed ?? []) capture(checker, name, node, captures);
}

function checkSequence(checker: Checker, node: MatchSequence, captures: Captures): void {
  const { reporter } = checker;
  const stars = node.patterns.filter((pattern) => pattern.kind === "MatchStar");
  if (stars.length > 1) throw reporter.error("multiple starred names in sequence pattern", node);
  if (stars.some((star) => star.name !== undefined && node.patterns.indexOf(star) > MAX_BEFORE_STAR)) {
    throw reporter.error("too many expressions in star-unpacking sequence pattern", node);
  }
  checkSubpatterns(checker, node.patterns, captures);
}

function checkMapping(checker: Checker, node: MatchMapping, captures: Captures): void {
  const { reporter } = checker;
  const seen = new Set<string>();
  for (const key of node.keys) {
    if (key.kind === "Attribute") continue;
    const literal = literalKeyOf(key);
    if (!literal) throw reporter.error("mapping pattern keys may only match literals and attribute lookups", node);
    if (seen.has(literal.identity))
      throw reporter.error(`mapping pattern checks duplicate key (${literal.repr})`, node);
    seen.add(literal.identity);
  }
  checkSubpatterns(checker, node.patterns, captures);
  capture(checker, node.rest, node, captures);
}

function checkClassPattern(checker: Checker, node: MatchClass, captures: Captures): void {
  const seen = new Set<string>();
  for (const [index, name] of node.kwdAttrs.entries()) {
    const pattern = node.kwdPatterns[index];
    checker.checkBinding(name, pattern);
    if (seen.has(name)) throw checker.reporter.error(`attribute name repeated in class pattern: ${name}`, pattern);
    seen.add(name);
  }
  checkSubpatterns(checker, node.patterns, captures);
  checkSubpatterns(checker, node.kwdPatterns, captures);
}
