/** Runs the rules over a traced program, and gathers what they find. */

import { placeOfLabel } from "../reports/excerpt.ts";
import type { Label } from "../reports/results.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import type { Node } from "../syntax/tree.ts";
import { type Observer, onEarly } from "../tracing/events.ts";
import type { Frame } from "../tracing/frame.ts";
import { quote } from "../tracing/quoting.ts";
import { type NodeOf, type Source, sourceOf, textOf } from "../tracing/source.ts";
import { calledName, is, lastName, STATEMENTS, subtree, targetFor } from "../tracing/syntax.ts";
import { carryOrigins } from "./flow/carrying.ts";
import { type Failure, FailureLog } from "./flow/failures.ts";
import { watchProduced } from "./flow/produced.ts";
import { watchTexts } from "./flow/texts.ts";
import type { Finding } from "./results.ts";
import { FIRST_TO_DIAGNOSE, RULES } from "./rules/all.ts";
import type { Draft, Misuse, Reporter, Rule } from "./rules/rule.ts";
import { raised, useOf } from "./rules/wording.ts";

const MAX_FINDINGS = 20;
const CATCHES_EXAMINED = 50;

/** A handler that takes anything and tells someone is there for what nobody expected. Any other has a plan. */
function isForSurprises(handler: NodeOf<"ExceptHandler">): boolean {
  const isCatchAll = handler.type === undefined || /^(Base)?Exception$/.test(lastName(handler.type) ?? "");
  return (
    isCatchAll &&
    subtree(handler).some(
      (node) => node.kind === "Print" || /^(print|write|error|exception|warning|print_exc)$/.test(calledName(node)),
    )
  );
}

/** One that converts or calls the value and tries again has foreseen just this. */
function isForConverting(handler: NodeOf<"ExceptHandler">): boolean {
  return subtree(handler).some((node) => /^(int|float|complex|Decimal|Fraction|callable)$/.test(calledName(node)));
}

function labelOf(node: Node, text: string): Label {
  const source = sourceOf(node);
  const line = source.lineText(node.line);
  const place = source.placeOf(node);
  // Of a statement with a body, only the first line is meant.
  const isBlock = is(node, ...STATEMENTS) && "body" in node && node.endLine > node.line;
  const end = isBlock ? { endLine: node.line, endColumn: line.replace(/:\s*(#.*)?$/, "").length + 1 } : {};
  return { ...place, ...end, text, source: line };
}

/** The reader knows a value by its name, so that is given if the rule has not given it. */
function withDestination(message: string, cause: Node): string {
  const target = targetFor(cause);
  return target === undefined || message.includes(textOf(target))
    ? message
    : `${message} Line ${cause.line} assigns it to ${quote(target)}.`;
}

function findingOf(rule: Rule, { at, label, message, fix, related = [] }: Draft): Finding {
  const cause = labelOf(at, label);

  const others = related.flatMap(([node, text], index) => {
    const isRepeat = node === at || related.findIndex(([other]) => other === node) < index;
    return node === undefined || isRepeat ? [] : [labelOf(node, text)];
  });
  return {
    rule: rule.name,
    title: rule.title,
    ...placeOfLabel(cause),
    message: withDestination(message, at),
    fix,
    labels: [cause, ...others],
  };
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
      const rules = isForSurprises(handler) ? RULES : RULES.filter(({ neverMeant }) => neverMeant);
      let count = 0;
      onEarly(handler.body[0], "start", (frame) => {
        if (count++ < CATCHES_EXAMINED && !isForConverting(handler))
          this.diagnose(this.failures.find(frame.error, true), rules);
      });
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

  private blame(misuse: Misuse, rules = RULES): boolean {
    return rules.some((rule) => this.add(rule, rule.blame?.(misuse)));
  }

  private diagnose(failure: Failure | undefined, rules = RULES): boolean {
    if (failure === undefined) return false;
    const ask = (rule: Rule): boolean => this.add(rule, rule.diagnose?.(failure));
    const facts = { use: useOf(failure), outcome: raised(failure), failure };
    return (
      rules.filter((rule) => FIRST_TO_DIAGNOSE.includes(rule)).some(ask) ||
      failure.suspects.some((suspect) => this.blame({ ...suspect, ...facts }, rules)) ||
      rules.filter((rule) => !FIRST_TO_DIAGNOSE.includes(rule)).some(ask)
    );
  }
}
