/**
 * The program that is open, and where it is kept.
 *
 * Opening something never touches a draft. An example or a link becomes a draft of its own when it is first changed.
 */
import type { Dialect } from "amphis";
import type { Editor } from "../editor/editor.ts";
import type { Notices } from "../notices.ts";
import { type Draft, type Entry, findDraft, listDrafts, readDraft, saveDraft, writeDraft } from "./drafts.ts";
import { readLink } from "./links.ts";
import { type Program, Refusal } from "./program.ts";

const NOT_SAVED = "This browser has no room for your draft, or refuses to keep it. Use Save to keep it as a file.";
const UNREADABLE = "A draft is damaged, or was saved by a newer version of the playground. It has been left as it is.";
const SHARED = "This program came in a link, and has not been run. Changing it starts a new draft.";

export type Change = "opened" | "edited" | "dialect";

/** What this tab had open before it was reloaded. */
function remembered(): Entry | Draft | undefined {
  const { id, unsaved }: Record<string, unknown> = history.state ?? {};
  if (typeof id === "string") return findDraft(id);
  return typeof unsaved === "string" ? readDraft(unsaved) : undefined;
}

export class Workspace {
  private current: Program;
  private entry: Entry | undefined = undefined;
  private fromLink = false;
  private readonly listeners: ((change: Change) => void)[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly notices: Notices,
    private readonly welcome: Program,
  ) {
    this.current = welcome;
    editor.onEdit(() => this.change({ source: editor.source }, "edited"));
  }

  /** A new object after every change. */
  get program(): Program {
    return this.current;
  }

  get draftId(): string | undefined {
    return this.entry?.id;
  }

  onChange(listener: (change: Change) => void): void {
    this.listeners.push(listener);
  }

  /** Opens what the address and the tab's history call for, now and whenever they change. */
  async start(): Promise<void> {
    addEventListener("hashchange", () => void this.followAddress());
    if (listDrafts().unreadable > 0) this.notices.show("storage", { text: UNREADABLE, isProblem: true });
    await this.followAddress();
  }

  open(program: Program): void {
    this.show(program, undefined, false);
    this.remember();
  }

  openAsDraft(program: Program): void {
    this.show(program, undefined, false);
    this.save();
  }

  openDraft(entry: Entry): void {
    this.show(entry.draft, entry, entry.draft.fromLink);
    this.remember();
  }

  setDialect(dialect: Dialect): void {
    this.change({ dialect }, "dialect");
  }

  private async followAddress(): Promise<void> {
    const { hash } = location;
    if (hash === "") return this.resume();
    try {
      const program = await readLink(hash.slice(1));
      if (location.hash === hash) this.openLink(program);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.resume();
      this.notices.show("program", { text: error.message, isProblem: true });
    }
  }

  private openLink(program: Program): void {
    const own = this.entry ?? this.latestDraft();
    this.show(program, undefined, true);
    const action = own && { label: "Back to my draft", perform: () => this.openDraft(findDraft(own.id) ?? own) };
    this.notices.show("program", { text: SHARED, action });
  }

  private resume(): void {
    const found = remembered() ?? this.latestDraft() ?? this.welcome;
    if ("id" in found) this.openDraft(found);
    else this.open(found);
  }

  /** What was done to someone else's link does not take the place of one's own work. */
  private latestDraft(): Entry | undefined {
    const { entries } = listDrafts();
    return entries.find(({ draft }) => !draft.fromLink) ?? entries.at(0);
  }

  private show({ name, dialect, source }: Program, entry: Entry | undefined, fromLink: boolean): void {
    this.editor.load(source);
    this.current = { name, dialect, source: this.editor.source };
    this.entry = entry;
    this.fromLink = fromLink;
    this.notices.dismiss("program");
    this.announce("opened");
  }

  private change(fields: Partial<Program>, change: Change): void {
    this.current = { ...this.current, ...fields };
    if (change === "edited" || this.entry !== undefined) this.save();
    else if (!this.fromLink) this.remember();
    this.announce(change);
  }

  private asDraft(): Draft {
    return { ...this.current, savedAt: Date.now(), fromLink: this.fromLink };
  }

  private save(): void {
    const earlier = this.entry;
    const saved = saveDraft(this.asDraft(), earlier);
    if (saved === undefined) {
      this.notices.show("storage", { text: NOT_SAVED, isProblem: true });
      return;
    }
    this.entry = saved;
    if (saved.id !== earlier?.id) this.remember();
  }

  /** This also takes any link out of the address, since the link is no longer what is open. */
  private remember(): void {
    const state = this.entry ? { id: this.entry.id } : { unsaved: writeDraft(this.asDraft()) };
    history.replaceState(state, "", location.pathname + location.search);
  }

  private announce(change: Change): void {
    for (const listener of this.listeners) listener(change);
  }
}
