import { button, type Child, element, fill } from "../dom.ts";
import { deleteDraft, type Entry, listDrafts, saveDraft } from "../programs/drafts.ts";
import { DEFAULT_NAME } from "../programs/program.ts";
import type { Workspace } from "../programs/workspace.ts";
import { openDialog } from "./dialog.ts";

const PREVIEW_LENGTH = 100;

function describe({ draft }: Entry, isOpen: boolean): Child[] {
  const time = new Date(draft.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const facts = [`Python ${draft.dialect}`, time, draft.fromLink && "from a link", isOpen && "open now"];
  const preview = draft.source.trimStart().slice(0, PREVIEW_LENGTH).split("\n")[0];
  return [
    element("strong", {}, draft.name),
    element("span", {}, facts.filter(Boolean).join(" · ")),
    element("code", {}, preview || "(empty)"),
  ];
}

/** A deleted draft can be brought back for as long as the dialog is open. */
function rowFor(entry: Entry, isOpen: boolean, open: (entry: Entry) => void): HTMLElement {
  const row = element("li");
  const show = (shown: Entry): void => {
    const remover = button(
      { class: "plain", "aria-label": `Delete ${shown.draft.name}` },
      () => remove(shown),
      "Delete",
    );
    fill(
      row,
      button("card", () => open(shown), ...describe(shown, isOpen)),
      remover,
    );
  };
  const remove = ({ id, draft }: Entry): void => {
    deleteDraft(id);
    const restore = (): void => {
      show(saveDraft(draft) ?? entry);
      row.querySelector("button")?.focus();
    };
    const undo = button("plain", restore, "Undo");
    fill(row, element("p", "hint", `${draft.name} was deleted.`), undo);
    undo.focus();
  };
  show(entry);
  return row;
}

export function openDrafts(workspace: Workspace): void {
  openDialog("Drafts", (close) => {
    const open = (entry: Entry): void => {
      close();
      workspace.openDraft(entry);
    };
    const startAfresh = (): void => {
      close();
      workspace.open({ name: DEFAULT_NAME, dialect: workspace.program.dialect, source: "" });
    };
    const rows = listDrafts().entries.map((entry) => rowFor(entry, entry.id === workspace.draftId, open));
    const hint = element("p", "hint", "Each program that you change is kept here, in this browser only.");
    return [
      element("div", "row", hint, button("primary", startAfresh, "New program")),
      rows.length > 0 && element("ul", "drafts", ...rows),
    ];
  });
}
