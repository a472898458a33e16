import { listed } from "../../reports/phrases.ts";
import { ShapedArray } from "../../runtime/shaped.ts";
import type { Node } from "../../syntax/tree.ts";
import { linkTexts, operandText, quote } from "../../tracing/quoting.ts";
import { parentOf, textOf } from "../../tracing/source.ts";
import { calledName } from "../../tracing/syntax.ts";
import { shown } from "../../tracing/values/show.ts";
import type { Failure } from "../flow/failures.ts";
import type { Draft, Rule } from "./rule.ts";

function fixFor(node: Node, isSearch: boolean): string {
  const joined = [node, parentOf(node)].find((each) => each?.kind === "BoolOp");
  if (isSearch)
    return "Compare whole arrays with `np.array_equal`, as in `any(np.array_equal(item, wanted) for item in items)`.";
  if (joined) {
    const combined = joined.values.map(operandText).join(joined.op === "and" ? " & " : " | ");
    return `Combine arrays item by item: ${quote(combined)}.`;
  }
  if (node.kind === "Compare" && node.ops.length > 1)
    return `Split the chain: ${quote(`(${linkTexts(node).join(") & (")})`)}.`;
  if (node.kind === "Call" && /^(min|max)$/.test(calledName(node)))
    return `For the result item by item, use \`np.${calledName(node)}imum\`.`;
  if (node.kind === "Name" || node.kind === "Attribute") {
    const tests = [`${textOf(node)}.size > 0`, `${textOf(node)} is not None`, ".any()", ".all()"];
    return `Say what is meant: ${listed(tests.map(quote), "or")}.`;
  }
  const any = quote(`${operandText(node)}.any()`);
  return `For one answer use ${any} or \`.all()\`. To choose item by item, use \`np.where\`.`;
}

function diagnose(failure: Failure): Draft | undefined {
  const { node, frame, action } = failure;
  if (failure.type !== "ValueError" || !/truth value of an (empty )?array/.test(failure.message)) return undefined;
  const array = failure.operands.find(({ value }) => value instanceof ShapedArray);
  const isTest = action === "truth" || (node.kind === "Compare" && node.ops.length > 1);
  const isSearch =
    action === "contains" || (!isTest && (node.kind === "Compare" || /^(index|count|remove)$/.test(calledName(node))));
  const tested = frame.value(node) instanceof ShapedArray && action === "truth" ? node : array?.node;
  const what = tested ? `${quote(tested)} is ${shown(frame.value(tested))}` : "an array has many";
  const opening = isTest
    ? `${quote(node)} needs one True or False, but ${what}`
    : `${quote(node)} compares items one pair at a time and needs one True or False from each pair, ` +
      "but comparing arrays gives an array";
  return {
    at: node,
    label: "an array is asked for one truth value here",
    message: `${opening}. NumPy will not guess whether any or all of the items are meant, so it raised ValueError.`,
    fix: fixFor(node, isSearch),
  };
}

export const ambiguousArrayTruth: Rule = {
  name: "ambiguous-array-truth",
  title: "an array was asked for one truth value, perhaps by `in` or `index`",
  neverMeant: true,
  example: {
    source: "import numpy as np\n\nages = np.array([12, 30, 71])\nprint(ages[ages > 17 and ages < 65])\n",
    wrong: "ages > 17 and ages < 65",
    right: "(ages > 17) & (ages < 65)",
  },
  diagnose,
};
