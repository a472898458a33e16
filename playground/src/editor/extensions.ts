/** CodeMirror, set up for Python. Its colours are in `styles/editor.css`. */
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { python } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { tagHighlighter, tags } from "@lezer/highlight";
import { tints } from "./marks.ts";

export const HINT_ID = "editor-hint";

const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "code-keyword" },
  { tag: [tags.string, tags.escape], class: "code-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "code-constant" },
  { tag: tags.comment, class: "code-comment" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.className], class: "code-call" },
]);

/** Ctrl-Enter is the page's, wherever the focus is. */
const editingKeys = defaultKeymap.filter(({ key }) => key !== "Mod-Enter");

/** A source that is indented with tabs goes on that way, since Python refuses a mixture. */
export function extensionsFor(source: string): Extension {
  return [
    lineNumbers(),
    highlightActiveLineGutter(),
    // A no-break space looks like a space, and is a common guest in code that was copied from a page.
    highlightSpecialChars({ addSpecialChars: /\u00a0/ }),
    history(),
    python(),
    indentUnit.of(/^\t/m.test(source) ? "\t" : "    "),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    syntaxHighlighting(highlighter),
    tints,
    keymap.of([...closeBracketsKeymap, ...editingKeys, ...historyKeymap, indentWithTab]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "Program", "aria-describedby": HINT_ID, tabindex: "0" }),
  ];
}
