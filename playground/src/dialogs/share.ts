import { button, element } from "../dom.ts";
import type { Notices } from "../notices.ts";
import { writeLink } from "../programs/links.ts";
import { type Program, Refusal } from "../programs/program.ts";
import { openDialog } from "./dialog.ts";

/** Mail and chat programs are known to cut longer addresses. */
const SAFE_LENGTH = 2000;

function showLink(link: string, { dialect }: Program): void {
  const field = element("input", { readonly: true, autofocus: true, "aria-label": "Link", value: link });
  const status = element("p", { class: "hint", role: "status" });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      status.textContent = "Copied.";
    } catch {
      field.select();
      status.textContent = "This browser would not copy it. It is selected, for you to copy.";
    }
  };
  field.addEventListener("focus", () => field.select());
  openDialog("Share", () => [
    element("p", {}, `The link holds the whole program, set to Python ${dialect}. Nothing is uploaded.`),
    link.length > SAFE_LENGTH && element("p", {}, "It is long, and some mail and chat programs may cut it short."),
    element("div", "row", field, button("primary", copy, "Copy link")),
    status,
  ]);
}

export async function share(program: Program, notices: Notices): Promise<void> {
  try {
    showLink(new URL(`#${await writeLink(program)}`, location.href).href, program);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    notices.show("program", { text: error.message, isProblem: true });
  }
}
