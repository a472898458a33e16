import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";
import type { BoolOp, Node } from "../../syntax/tree.ts";
import { on, sample } from "../../tracing/events.ts";
import { quote } from "../../tracing/quoting.ts";
import { onRelease } from "../../tracing/release.ts";
import { textOf } from "../../tracing/source.ts";
import { is, isCondition, subtree } from "../../tracing/syntax.ts";
import { isNumber } from "../../tracing/values/inspect.ts";
import { knownEqual } from "../../tracing/values/replay.ts";
import { shown } from "../../tracing/values/show.ts";
import type { Reporter, Rule } from "./rule.ts";

/** `user and user.name or "guest"` only guards the attribute, and wants the fallback for an empty name too. */
function isGuard(tests: readonly Node[], wanted: Node, value: Value): boolean {
  const mentioned = new Set(subtree(wanted).map(textOf));
  return !isNumber(value) && tests.every((test) => mentioned.has(textOf(test)));
}

/** `flag is not None` or `key in table`, after which even a False is meant as the answer. */
function isPresenceTest(test: Node): boolean {
  return test.kind === "Compare" && (test.ops[0] === "in" || /(is not|!=) None$/.test(textOf(test)));
}

function watchChoice(node: BoolOp, choice: BoolOp, fallback: Node, reporter: Reporter): void {
  const tests = choice.values.slice(0, -1);
  const wanted = choice.values[tests.length];
  const condition = tests.map(textOf).join(" and ");
  let offered: Value | undefined;
  onRelease(() => {
    offered = undefined;
  });
  on(choice, "start", () => {
    offered = undefined;
  });
  on(wanted, "value", (_frame, value) => {
    offered = value;
  });
  // The fallback is evaluated only if what came before it was false.
  sample(fallback, "value", (_frame, result) => {
    const value = offered;
    if (value === undefined || knownEqual(value, result) || isGuard(tests, wanted, value)) return;
    const isLogic =
      typeof value === "boolean" &&
      wanted.kind !== "Constant" &&
      textOf(wanted) !== "False" &&
      !(tests.some(isPresenceTest) && is(wanted, "Name", "Attribute", "Subscript"));
    if (isLogic || (value === None && wanted.kind === "Call" && tests.every((test) => test.kind !== "Compare"))) return;
    reporter.report({
      at: node,
      label: `this gave ${shown(result)} although its condition was true`,
      message:
        `In ${quote(node)}, the condition ${quote(condition)} was true, so \`and\` gave ${quote(wanted)}. ` +
        `But ${shown(value)} counts as false, so \`or\` went on to ${quote(fallback)}.`,
      fix: `Use a conditional expression: ${quote(`${textOf(wanted)} if ${condition} else ${textOf(fallback)}`)}.`,
    });
  });
}

export const andOrFalsy: Rule = {
  name: "and-or-falsy",
  title: "`c and a or b` gave `b` although `c` was true",
  example: {
    source: 'is_member = True\nfee = is_member and 0 or 5\nprint("Fee:", fee)\n',
    wrong: "is_member and 0 or 5",
    right: "0 if is_member else 5",
  },
  watch(source, reporter) {
    for (const node of source.all("BoolOp").filter((each) => each.op === "or" && !isCondition(each))) {
      for (const [index, choice] of node.values.slice(0, -1).entries()) {
        if (choice.kind === "BoolOp" && choice.op === "and")
          watchChoice(node, choice, node.values[index + 1], reporter);
      }
    }
  },
};
