/** Tuples among the parameters of a `def` or a `lambda`. */
import type { Editor, Stretch } from "./editor.ts";
import { packedName } from "./names.ts";
import { prependToBlock } from "./statements.ts";

interface Packed {
  readonly name: string;
  readonly pattern: string;
  readonly names: readonly string[];
}

/** Gives each tuple a name in its place. */
function packTuples(editor: Editor, parameters: Stretch): Packed[] {
  return editor.items(parameters).flatMap(({ from }, position) => {
    const closer = editor.closers.get(from);
    if (closer === undefined) return [];
    const tokens = editor.tokens.slice(from, closer + 1);
    const names = tokens.filter(({ type }) => type === "name").map(({ text }) => text);
    const pattern = tokens.map(({ text }) => (text === "," ? ", " : text)).join("");
    editor.say(from, `The tuple parameter \`${pattern}\` is read as one parameter, which is then unpacked.`);
    editor.replace({ from, to: closer + 1 }, ` ${packedName(position)}`);
    return [{ name: packedName(position), pattern, names }];
  });
}

export function rewriteDefinition(editor: Editor, keyword: number): void {
  const closer = editor.find(keyword + 3);
  const assignments = packTuples(editor, { from: keyword + 3, to: closer }).map(
    ({ pattern, name }) => `${pattern} = ${name}`,
  );
  if (assignments.length > 0) prependToBlock(editor, closer + 1, assignments.join("; "));
}

/** An `if` belongs to the body only if it has an `else`. Otherwise it is the next clause of a comprehension. */
function endOfBody(editor: Editor, from: number): number {
  let end = editor.find(from, ",", ":", "for", "if");
  while (editor.typeAt(end) === "if") {
    const next = editor.find(end + 1, "else", "for", "if");
    if (editor.typeAt(next) !== "else") break;
    end = editor.find(next, ",", ":", "for", "if");
  }
  return end;
}

/** The body goes into an inner `lambda`, which is called with the unpacked values. */
export function rewriteLambda(editor: Editor, keyword: number): void {
  const colon = editor.find(keyword + 1, ":");
  const packed = packTuples(editor, { from: keyword + 1, to: colon });
  if (packed.length === 0) return;
  const names = packed.flatMap((tuple) => tuple.names).join(", ");
  const clauses = packed.map(({ pattern, name }) => `for ${pattern} in [${name}]`).join(" ");
  editor.replaceToken(colon, `: (lambda ${names}:`);
  editor.insertAfter(endOfBody(editor, colon + 1) - 1, `)(*[[${names}] ${clauses}][0])`);
}
