import { button, type Child, element } from "../dom.ts";
import { icon } from "../icons.ts";

/** Opens a modal dialog, which is thrown away when it closes. `content` is given the function that closes it. */
export function openDialog(title: string, content: (close: () => void) => Child[]): void {
  const dialog = element("dialog", { "aria-labelledby": "dialog-title" });
  const close = (): void => dialog.close();
  const closer = button({ class: "quiet", "aria-label": "Close" }, close, icon("close"));
  dialog.append(
    element("div", "dialog-head", element("h2", { id: "dialog-title" }, title), closer),
    element("div", "dialog-body", ...content(close)),
  );
  dialog.addEventListener("close", () => dialog.remove());
  // Its own parts cover it, so a press that reaches the dialog itself is on the backdrop.
  dialog.addEventListener("mousedown", ({ target }) => target === dialog && close());
  document.body.append(dialog);
  dialog.showModal();
}
