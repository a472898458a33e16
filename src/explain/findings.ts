/** Runs the rules over a traced program, and gathers what they find. */
import type { PyException } from "../runtime/exceptions/exception.ts";
import type { Node, Span } from "../syntax/tree.ts";
import { carryOrigins } from "./flow/carrying.ts";
import { type Failure, FailureLog } from "./flow/failures.ts";
import { watchProduced } from "./flow/produced.ts";
import { watchTexts } from "./flow/texts.ts";
import type { Finding, Label } from "./results.ts";
import { FIRST_TO_DIAGNOSE, RULES } from "./rules/all.ts";
import type { Draft, Misuse, Reporter, Rule } from "./rules/rule.ts";
import { raised, useOf } from "./rules/wording.ts";
import { is, lastName, STATEMENTS } from "./syntax.ts";
import { type Observer, sample } from "./tracing/events.ts";
import type { Frame } from "./tracing/frame.ts";
import { type Source, sourceOf } from "./tracing/source.ts";

const MAX_FINDINGS = 20;

function labelOf(node: Node, text: string): Label {
  const source = sourceOf(node);
  const line = source.lineText(node.line);
  const place = source.placeOf(node satisfies Span);
  // Of a statement with a body, only the first line is meant.
  const isBlock = is(node, ...STATEMENTS) && "body" in node && node.endLine > node.line;
  const end = isBlock ? { endLine: node.line, endColumn: line.replace(/:\s*(#.*)?$/, "").length + 1 } : {};
  return { ...place, ...end, text, source: line };
}

function findingOf(rule: Rule, { at, label, message, fix, related = [] }: Draft): Finding {
  const cause = labelOf(at, label);
  const { text: _text, source: _source, ...place } = cause;
  const seen = new Set([at]);
  const others = related.flatMap(([node, text]) =>
    node === undefined || seen.has(node) || !seen.add(node) ? [] : [labelOf(node, text)],
  );
  return { rule: rule.name, title: rule.title, ...place, message, fix, labels: [cause, ...others] };
}

export class Findings implements Observer {
  private readonly found = new Map<Node, Finding>();
  private readonly postponed: (() => void)[] = [];
  private readonly failures = new FailureLog();

  watch(source: Source): void {
    watchTexts(source);
    for (const rule of RULES) rule.watch?.(source, this.reporterFor(rule));
    // These come last, since they pass on the origins that the others have just set, and end what the others read.
    carryOrigins(source);
    watchProduced(source);
    for (const handler of source.all("ExceptHandler")) {
      const isCatchAll = handler.type === undefined || /^(Base)?Exception$/.test(lastName(handler.type) ?? "");
      if (isCatchAll) sample(handler.body[0], "start", (frame) => this.diagnose(this.failures.find(frame.error)));
    }
  }

  raised(frame: Frame, error: PyException): void {
    this.failures.note(frame, error);
  }

  /** `error` is the exception that ended the program. */
  conclude(error: PyException | undefined): Finding[] {
    if (!this.diagnose(this.failures.find(error))) this.diagnose(this.failures.find(error?.cause ?? error?.context));
    // A failure tells a fuller story of the same mistake, so it goes first.
    for (const conclude of this.postponed) conclude();
    const findings = [...this.found.values()];
    return findings.sort(
      (a, b) => (a.file ?? "").localeCompare(b.file ?? "") || a.line - b.line || a.column - b.column,
    );
  }

  private reporterFor(rule: Rule): Reporter {
    return {
      report: (draft) => this.add(rule, draft),
      later: (conclude) => this.postponed.push(() => this.add(rule, conclude())),
      blame: (misuse) => this.blame(misuse),
    };
  }

  /** Tells whether there was a draft, even if its mistake is already known. */
  private add(rule: Rule, draft: Draft | undefined): boolean {
    if (draft === undefined) return false;
    const { at } = draft;
    const isRepeat = ([node, finding]: [Node, Finding]): boolean =>
      node === at || (finding.rule === rule.name && node.line === at.line && sourceOf(node) === sourceOf(at));
    if (this.found.size < MAX_FINDINGS && ![...this.found].some(isRepeat)) this.found.set(at, findingOf(rule, draft));
    return true;
  }

  private blame(misuse: Misuse): boolean {
    return RULES.some((rule) => this.add(rule, rule.blame?.(misuse)));
  }

  private diagnose(failure: Failure | undefined): boolean {
    if (failure === undefined) return false;
    const ask = (rule: Rule): boolean => this.add(rule, rule.diagnose?.(failure));
    const facts = { use: useOf(failure), outcome: raised(failure), failure };
    return (
      FIRST_TO_DIAGNOSE.some(ask) ||
      failure.suspects.some((suspect) => this.blame({ ...suspect, ...facts })) ||
      RULES.filter((rule) => !FIRST_TO_DIAGNOSE.includes(rule)).some(ask)
    );
  }
}
