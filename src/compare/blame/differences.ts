/** A cause in words. */

import { placeOfLabel } from "../../reports/excerpt.ts";
import { sharedLength, shorten } from "../../reports/phrases.ts";
import type { Label } from "../../reports/results.ts";
import type { Node } from "../../syntax/tree.ts";
import { quote } from "../../tracing/quoting.ts";
import { parentOf, sourceOf, textOf } from "../../tracing/source.ts";
import { is, targetFor } from "../../tracing/syntax.ts";
import { EXHAUSTED, type Moment } from "../recording/moments.ts";
import type { Difference } from "../results.ts";
import type { Pair } from "./alignment.ts";
import { type Cause, shownNodeOf } from "./cause.ts";

/** Where a cause came to be seen from outside. */
export interface Symptom {
  readonly node: Node;
  readonly text: "output" | "file";
}

const LONGEST_VALUE = 100;
const LONGEST_IN_LABEL = 30;
const CONTEXT = 30;

/** Of a long text, the part where it first differs from another. */
function excerpt(text: string, other: string): string {
  if (text.trim() === other.trim() || text.trim() === "") return JSON.stringify(shorten(text, LONGEST_VALUE));
  const index = sharedLength(text, other);
  const line = text.slice(0, index).lastIndexOf("\n") + 1;
  const start = index - line > LONGEST_VALUE - CONTEXT ? index - CONTEXT : line;
  return shorten((start > line ? "..." : "") + text.slice(start).split("\n")[0], LONGEST_VALUE);
}

function namesOfCallbacks({ inputs }: Moment): string {
  const names = inputs.flatMap(({ role, node }) => (role === "enter" && is(node, "FunctionDef") ? node.name : []));
  return [...new Set(names)].join(", ");
}

/** What sets a moment apart from its counterpart: as a value, and as the end of a sentence. */
function accountOf(moment: Moment, other: Moment): { value: string; deed: string } {
  const { node, hasRaised, written, role, shown } = moment;
  const doing = (verb: string, value: string) => ({ value, deed: `${verb} \`${value}\`` });
  const plainly = (deed: string) => ({ value: deed, deed });
  if (hasRaised) return doing("raised", shown);
  if (written !== undefined && written.text !== other.written?.text)
    return doing("wrote", excerpt(written.text, other.written?.text ?? ""));
  if (role === "truth") return { value: shown, deed: `counted as ${shown.toLowerCase()}` };
  if (role === "turn")
    return moment.value.content === EXHAUSTED.content ? plainly("had no more items") : doing("gave the item", shown);
  const callbacks = namesOfCallbacks(moment);
  if (shown === other.shown && callbacks !== namesOfCallbacks(other))
    return callbacks === "" ? plainly("ran no method") : { value: `ran ${callbacks}`, deed: `ran \`${callbacks}\`` };
  const isDropped = role === "value" && shown === "None" && is(parentOf(node), "Expr");
  return shown === "" || isDropped ? plainly("worked") : doing(role === "change" ? "left" : "gave", shown);
}

const resultOf = (moment: Moment, other: Moment): string => accountOf(moment, other).value;

/** Of a definition or another statement with a block, only the first line. */
function headOf(node: Node): Pick<Node, "line" | "column" | "endLine" | "endColumn"> {
  const source = sourceOf(node);
  let { line } = node;
  if (is(node, "FunctionDef", "ClassDef"))
    line = Math.max(line, ...node.decoratorList.map(({ endLine }) => endLine + 1));
  const hasBlock = "body" in node && Array.isArray(node.body);
  return hasBlock
    ? { line, column: node.column, endLine: line, endColumn: source.lineText(line).trimEnd().length }
    : node;
}

function subjectOf({ old: { node, role } }: Pair): string {
  const place = shownNodeOf(node, role === "turn");
  const target = targetFor(place);
  const inside = sourceOf(place).textAt(headOf(place));
  // 2.7's span of a comprehension leaves out the brackets.
  const braced = is(place, "SetComp", "DictComp") ? `{${inside}}` : inside;
  const text = place.kind === "ListComp" ? `[${inside}]` : braced;
  return role === "turn" ? `the loop over ${quote(text)}` : quote(target ? `${textOf(target)} = ${text}` : text);
}

function contrastOf(pair: Pair): string {
  const [old, current] = [accountOf(pair.old, pair.current).deed, accountOf(pair.current, pair.old).deed];
  if (old === current) return `In both, ${subjectOf(pair)} ${old}.`;
  return `In 2.7, ${subjectOf(pair)} ${old}. In 3.13, it ${current}.`;
}

function briefly({ old, current }: Pair): string {
  const brief = (moment: Moment, other: Moment): string =>
    moment.hasRaised ? moment.value.type : shorten(resultOf(moment, other), LONGEST_IN_LABEL);
  const [left, right] = [brief(old, current), brief(current, old)];
  return left === right ? "" : `${left} in 2.7, ${right} in 3.13`;
}

function labelAt(node: Node, text: string): Label {
  const source = sourceOf(node);
  const head = headOf(node);
  return { ...source.placeOf(head), text, source: source.lineText(head.line) };
}

function labelsOf({ at, pair, parting, related = [] }: Cause, symptom: Symptom | undefined): Label[] {
  const nodeOf = ({ old }: Pair): Node => shownNodeOf(old.node, old.role === "turn");
  const places = [
    [at, at === nodeOf(pair) ? briefly(pair) : ""],
    ...related,
    [nodeOf(pair), briefly(pair)],
    [nodeOf(parting), briefly(parting)],
  ] as const;
  const labels = places.flatMap(([node, text], index) =>
    node === undefined || places.findIndex(([other]) => other === node) < index ? [] : labelAt(node, text),
  );
  const seen =
    symptom && labelAt(symptom.node, symptom.text === "file" ? "a file differs from here" : "the output differs here");
  return seen && labels.every(({ line, file }) => line !== seen.line || file !== seen.file)
    ? [...labels, seen]
    : labels;
}

export function differenceOf(cause: Cause, symptom: Symptom | undefined): Difference {
  const { rule, pair, parting, reason, fix } = cause;
  const labels = labelsOf(cause, symptom);
  const place = placeOfLabel(labels[0]);
  const { line } = shownNodeOf(parting.old.node);
  const where = line === place.line ? "further on in the line" : `on line ${line}`;
  const sequel = parting.old === pair.old ? [] : [`That mattered ${where}. ${contrastOf(parting)}`];
  return {
    ...place,
    rule: rule.name,
    title: rule.title,
    message: [contrastOf(pair), reason, ...sequel].join(" "),
    values: { "2.7": resultOf(pair.old, pair.current), "3.13": resultOf(pair.current, pair.old) },
    fix,
    labels,
  };
}
