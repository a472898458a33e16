/** Tuples among the parameters of a `def` or a `lambda`. */
import type { Draft, Stretch } from "./draft.ts";
import { packedName } from "./names.ts";
import { prependToBlock } from "./statements.ts";

interface Packed {
  readonly name: string;
  readonly pattern: string;
  readonly names: readonly string[];
}

/** Gives each tuple a name in its place. */
function packTuples(draft: Draft, parameters: Stretch): Packed[] {
  return draft.items(parameters).flatMap(({ from }, position) => {
    const closer = draft.closers.get(from);
    if (closer === undefined) return [];
    const tokens = draft.tokens.slice(from, closer + 1);
    const names = tokens.filter(({ type }) => type === "name").map(({ text }) => text);
    const pattern = tokens.map(({ text }) => (text === "," ? ", " : text)).join("");
    draft.say(from, `The tuple parameter \`${pattern}\` is read as one parameter, which is then unpacked.`);
    draft.replace({ from, to: closer + 1 }, ` ${packedName(position)}`);
    return [{ name: packedName(position), pattern, names }];
  });
}

export function rewriteDefinition(draft: Draft, keyword: number): void {
  const closer = draft.find(keyword + 3);
  const assignments = packTuples(draft, { from: keyword + 3, to: closer }).map(
    ({ pattern, name }) => `${pattern} = ${name}`,
  );
  if (assignments.length > 0) prependToBlock(draft, closer + 1, assignments.join("; "));
}

/** An `if` belongs to the body only if it has an `else`. Otherwise it is the next clause of a comprehension. */
function endOfBody(draft: Draft, from: number): number {
  let end = draft.find(from, ",", ":", "for", "if");
  while (draft.typeAt(end) === "if") {
    const next = draft.find(end + 1, "else", "for", "if");
    if (draft.typeAt(next) !== "else") break;
    end = draft.find(next, ",", ":", "for", "if");
  }
  return end;
}

/** The body goes into an inner `lambda`, which is called with the unpacked values. */
export function rewriteLambda(draft: Draft, keyword: number): void {
  const colon = draft.find(keyword + 1, ":");
  const packed = packTuples(draft, { from: keyword + 1, to: colon });
  if (packed.length === 0) return;
  const names = packed.flatMap((tuple) => tuple.names).join(", ");
  const clauses = packed.map(({ pattern, name }) => `for ${pattern} in [${name}]`).join(" ");
  draft.replaceToken(colon, `: (lambda ${names}:`);
  draft.insertAfter(endOfBody(draft, colon + 1) - 1, `)(*[[${names}] ${clauses}][0])`);
}
