/** Small pieces that several views show. */
import type { ProgramError } from "amphis";
import { button, type Child, element } from "../dom.ts";
import type { Editor } from "../editor/editor.ts";
import type { Stretch } from "../editor/marks.ts";

export function section(title: string, ...children: Child[]): HTMLElement {
  return element("div", "part", element("h3", {}, title), ...children);
}

export function lineLink(editor: Editor, place: Stretch): HTMLElement {
  return button("link", () => editor.select(place), `line ${place.line}`);
}

export function errorText({ type, message }: Pick<ProgramError, "type" | "message">): string {
  return message === "" ? type : `${type}: ${message}`;
}

export function errorLine(editor: Editor, error: ProgramError): HTMLElement {
  const { line } = error;
  const place = line === null ? [] : [" (", lineLink(editor, { line }), ")"];
  return element("p", "error-line", errorText(error), ...place);
}
