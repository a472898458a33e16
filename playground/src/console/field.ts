/** A place to type that grows with what is typed or pasted, in which Enter submits and Shift-Enter starts a line. */
import { element } from "../dom.ts";

export function isPlainKey(event: KeyboardEvent, key: string): boolean {
  const isModified = event.shiftKey || event.ctrlKey || event.metaKey || event.altKey;
  return event.key === key && !isModified && !event.isComposing;
}

export function setText(field: HTMLTextAreaElement, text: string): void {
  if (field.value !== text) field.value = text;
  field.rows = text.split("\n").length;
}

export function typingField(label: string, submit: () => void): HTMLTextAreaElement {
  const plain = { autocapitalize: "off", autocomplete: "off", autocorrect: "off", spellcheck: "false" };
  const field = element("textarea", { class: "field", rows: 1, "aria-label": label, enterkeyhint: "send", ...plain });
  field.addEventListener("input", () => setText(field, field.value));
  field.addEventListener("keydown", (event) => {
    if (!isPlainKey(event, "Enter")) return;
    event.preventDefault();
    submit();
  });
  return field;
}
