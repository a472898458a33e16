/** Puts the page together. */
import { element } from "./dom.ts";
import { Editor } from "./editor/editor.ts";
import { HINT_ID } from "./editor/extensions.ts";
import { header } from "./header.ts";
import { Notices } from "./notices.ts";
import { declaringUtf8, misleadingEncoding } from "./programs/encodings.ts";
import { type Example, programOf, WELCOME } from "./programs/examples.ts";
import { Workspace } from "./programs/workspace.ts";
import { Activity } from "./running/activity.ts";
import { Answers } from "./running/answers.ts";
import { toolbar } from "./toolbar.ts";
import { CompareView } from "./views/compare.ts";
import { ExplainView } from "./views/explain.ts";
import { OutputView } from "./views/output.ts";
import { StepView } from "./views/step.ts";
import { Tabs } from "./views/tabs.ts";
import type { Bench } from "./views/view.ts";

const editor = new Editor();
const notices = new Notices();
const activity = new Activity();
const answers = new Answers();
const workspace = new Workspace(editor, notices, WELCOME);
const bench: Bench = { editor, workspace, activity, answers, refreshMarks };
const tabs = new Tabs(
  [new OutputView(bench), new ExplainView(bench), new StepView(bench), new CompareView(bench)],
  refreshMarks,
);

/** It waits a moment, since the editor takes no change while it is announcing one. */
function refreshMarks(): void {
  queueMicrotask(() => editor.mark(tabs.current.marks));
}

function run(): void {
  tabs.select("output");
  tabs.current.start();
}

function openExample(example: Example): void {
  workspace.open(programOf(example));
  tabs.select(example.view);
}

function warnOfEncoding(): void {
  const encoding = misleadingEncoding(workspace.program.source);
  const text = `The coding line says ${encoding}, but the program is run and saved as UTF-8, so Python will misread it.`;
  const action = { label: "Make it say utf-8", perform: () => editor.replace(declaringUtf8(editor.source)) };
  if (encoding === undefined) notices.dismiss("encoding");
  else notices.show("encoding", { text, isProblem: true, action });
}

function obeyShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || document.querySelector("dialog") !== null) return;
  if (event.key === ".") activity.stop();
  else if (event.key !== "Enter") return;
  else if (event.shiftKey) tabs.current.start();
  else run();
  event.preventDefault();
}

function editorHint(): HTMLElement {
  const key = (name: string): HTMLElement => element("kbd", {}, name);
  const parts = [key("Ctrl"), " ", key("Enter"), " runs. ", key("Esc"), " then ", key("Tab"), " leaves the editor."];
  return element("p", { class: "keys", id: HINT_ID }, ...parts);
}

function footer(): HTMLElement {
  const link = (part: string): HTMLElement => element("a", { href: `licences/${part}.txt` }, `the ${part}`);
  return element(
    "footer",
    {},
    "Python runs here, in your browser. Licences of ",
    link("engine"),
    " and ",
    link("page"),
  );
}

workspace.onChange((change) => {
  answers.forget();
  refreshMarks();
  warnOfEncoding();
  if (change === "dialect") activity.stop();
  if (change !== "opened") return;
  void activity.perform("Ready", async () => {
    for (const view of tabs.views) view.reset();
    return "Ready";
  });
});
addEventListener("keydown", obeyShortcut);

const source = [toolbar(workspace, activity, run), editor.element, editorHint()];
const results = [tabs.list, ...tabs.panels, activity.element];
document.body.append(
  header(workspace, notices, openExample),
  element(
    "main",
    {},
    notices.element,
    element("section", { class: "pane source", "aria-label": "Source" }, ...source),
    element("section", { class: "pane results", "aria-label": "Results" }, ...results),
  ),
  footer(),
);
await workspace.start();
