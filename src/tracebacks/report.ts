/** The whole text for an exception: those that led to it, its own traceback, and the members of a group. */
import { getAttribute } from "../runtime/attributes/get.ts";
import { PyException } from "../runtime/exceptions/exception.ts";
import { BaseExceptionGroupType } from "../runtime/exceptions/hierarchy.ts";
import { collect } from "../runtime/iteration.ts";
import { hasType } from "../runtime/values.ts";
import type { Painter } from "./colours.ts";
import { StackFormatter } from "./stack.ts";
import { summarise } from "./summary.ts";

const CAUSE = "\nThe above exception was the direct cause of the following exception:\n";
const CONTEXT = "\nDuring handling of the above exception, another exception occurred:\n";
const MAX_GROUP_WIDTH = 15;
const MAX_GROUP_DEPTH = 10;
const DASHES = "-".repeat(16);
const CLOSING_RULE = `+${"-".repeat(36)}`;

/** An exception, with what will be shown around it. */
interface Node {
  readonly error: PyException;
  earlier?: Node;
  members?: Node[];
}

/** Each exception is shown as a cause or context only once, which also breaks cycles. */
function arrange(error: PyException): Node {
  const seen = new Set<PyException>();
  const pending: Node[] = [];
  const visit = (found: PyException): Node => {
    const node = { error: found };
    seen.add(found);
    pending.push(node);
    return node;
  };
  const root = visit(error);
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const { cause, context, suppressContext } = node.error;
    const earlier = [cause, suppressContext ? undefined : context].find((link) => link && !seen.has(link));
    node.earlier = earlier && visit(earlier);
    if (!hasType(node.error, BaseExceptionGroupType)) continue;
    const members = collect(getAttribute(node.error, "exceptions"));
    node.members = members.filter((member) => member instanceof PyException).map(visit);
  }
  return root;
}

class Report {
  text = "";
  private readonly stacks: StackFormatter;
  /** Nested groups that end together share one closing rule. */
  private isLastMemberOpen = false;

  constructor(private readonly paint: Painter) {
    this.stacks = new StackFormatter(paint);
  }

  /** `depth` counts the boxes around it. */
  addChain(last: Node, depth: number): void {
    const chain: Node[] = [];
    for (let node: Node | undefined = last; node !== undefined; node = node.earlier) chain.push(node);
    for (const { error, earlier, members } of chain.reverse()) {
      if (earlier !== undefined) this.add([earlier.error === error.cause ? CAUSE : CONTEXT], depth);
      if (members === undefined) this.addException(error, "Traceback", depth, "|");
      else if (depth > MAX_GROUP_DEPTH) this.add([`... (max_group_depth is ${MAX_GROUP_DEPTH})`], depth);
      else {
        this.addException(error, "Exception Group Traceback", depth || 1, depth === 0 ? "+" : "|");
        this.addMembers(members, depth || 1);
      }
    }
  }

  private addException(error: PyException, title: string, depth: number, corner: string): void {
    const stack = this.stacks.format(error.traceback);
    if (stack.length > 0) this.add([`${title} (most recent call last):`], depth, corner);
    this.add([...stack, ...summarise(error, this.paint)], depth);
  }

  private addMembers(members: readonly Node[], depth: number): void {
    const indent = "  ".repeat(depth);
    const hidden = members.length - MAX_GROUP_WIDTH;
    const shown = members.slice(0, MAX_GROUP_WIDTH + 1);
    for (const [index, member] of shown.entries()) {
      const title = index < MAX_GROUP_WIDTH ? index + 1 : "...";
      this.text += `${indent}${index === 0 ? "+-" : "  "}+${DASHES} ${title} ${DASHES}\n`;
      this.isLastMemberOpen = index === shown.length - 1;
      if (index < MAX_GROUP_WIDTH) this.addChain(member, depth + 1);
      else this.add([`and ${hidden} more exception${hidden > 1 ? "s" : ""}`], depth + 1);
    }
    if (this.isLastMemberOpen) this.text += `${indent}  ${CLOSING_RULE}\n`;
    this.isLastMemberOpen = false;
  }

  private add(paragraphs: readonly string[], depth: number, edge = "|"): void {
    const margin = depth === 0 ? "" : `${"  ".repeat(depth)}${edge} `;
    for (const line of paragraphs.flatMap((paragraph) => paragraph.split("\n"))) this.text += `${margin}${line}\n`;
  }
}

export function formatException(error: PyException, paint: Painter): string {
  const report = new Report(paint);
  report.addChain(arrange(error), 0);
  return report.text;
}
