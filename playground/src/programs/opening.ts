/** Files that a person picks, or drops on the page. */
import { element } from "../dom.ts";
import type { Notices } from "../notices.ts";
import { readFile, UndeclaredEncoding } from "./files.ts";
import { Refusal } from "./program.ts";
import type { Workspace } from "./workspace.ts";

function conversionNote(name: string, encoding: string): string {
  const change = `${name} was in ${encoding}. It is now in UTF-8, and its coding line says so.`;
  return `${change} In 2.7, that changes the bytes of a str with other letters than ASCII's.`;
}

export class FileOpener {
  readonly element = element("input", { type: "file", accept: ".py,.pyw,.txt,text/*", hidden: true });

  constructor(
    private readonly workspace: Workspace,
    private readonly notices: Notices,
  ) {
    this.element.addEventListener("change", () => {
      const file = this.element.files?.item(0);
      // Otherwise picking the same file again would be no change.
      this.element.value = "";
      if (file) void this.open(file);
    });
    addEventListener("dragover", (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
    // It is heard on the way down, before the editor would paste the file's text.
    addEventListener("drop", (event) => this.receive(event), { capture: true });
  }

  pick(): void {
    this.element.click();
  }

  private receive(event: DragEvent): void {
    const file = event.dataTransfer?.files.item(0);
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    void this.open(file);
  }

  private async open(file: File, assumed?: string): Promise<void> {
    try {
      const { source, convertedFrom } = await readFile(file, assumed);
      this.workspace.openAsDraft({ name: file.name, dialect: this.workspace.program.dialect, source });
      if (convertedFrom) this.notices.show("program", { text: conversionNote(file.name, convertedFrom) });
    } catch (error) {
      const text = error instanceof Refusal ? error.message : `${file.name} could not be read.`;
      const retry = { label: "Open it as Windows-1252", perform: () => void this.open(file, "cp1252") };
      const action = error instanceof UndeclaredEncoding ? retry : undefined;
      this.notices.show("program", { text, isProblem: true, action });
    }
  }
}
