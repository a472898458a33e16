/** Small pieces that several views show. */

import type { Finding, Place, ProgramError } from "amphis";
import { button, type Child, element } from "../dom.ts";
import type { Editor } from "../editor/editor.ts";
import type { Stretch } from "../editor/marks.ts";
import { errorText, sentence } from "../wording.ts";

export function section(title: string, ...children: Child[]): HTMLElement {
  return element("div", "part", element("h3", {}, title), ...children);
}

export function lineLink(editor: Editor, place: Stretch): HTMLElement {
  return button("link", () => editor.select(place), `line ${place.line}`);
}

export function errorLine(editor: Editor, error: ProgramError): HTMLElement {
  const { line } = error;
  const place = line === null ? [] : [" (", lineLink(editor, { line }), ")"];
  return element("p", "error-line", errorText(error), ...place);
}

/** As opposed to a module that the program wrote and imported. */
export function isInProgram({ file }: Place): boolean {
  return file === undefined;
}

/** A likely mistake, or a difference between the dialects. */
export function findingCard(editor: Editor, finding: Finding, evidence?: Child): HTMLElement {
  const where = (place: Place): Child =>
    isInProgram(place) ? lineLink(editor, place) : `${place.file}, line ${place.line}`;
  const others = finding.labels.slice(1).map((label) => element("li", {}, where(label), ": ", ...sentence(label.text)));
  return element(
    "article",
    "finding",
    element("h4", {}, element("span", {}, ...sentence(finding.title)), " ", where(finding)),
    element("p", {}, ...sentence(finding.message)),
    evidence,
    others.length > 0 && element("ul", {}, ...others),
    finding.fix !== "" && element("p", "fix", element("strong", {}, "Fix: "), ...sentence(finding.fix)),
  );
}
