/** Programs that are kept in the browser, each under a key of its own. `docs/playground.md` gives the format. */
import { isDialect, type Program } from "./program.ts";

const VERSION = 1;
const KEY_PREFIX = "amphis.draft.";

export interface Draft extends Program {
  /** In milliseconds since 1970. */
  readonly savedAt: number;
  /** Whether it began as someone's link. */
  readonly fromLink: boolean;
}

export interface Entry {
  readonly id: string;
  readonly draft: Draft;
}

export function writeDraft({ name, dialect, source, savedAt, fromLink }: Draft): string {
  return JSON.stringify({ version: VERSION, name, dialect, source, savedAt, fromLink });
}

/** Gives undefined for one that is damaged, or of another version. */
export function readDraft(text: string): Draft | undefined {
  try {
    const { version, name, dialect, source, savedAt, fromLink }: Record<string, unknown> = JSON.parse(text);
    if (version !== VERSION || typeof name !== "string" || typeof source !== "string") return undefined;
    if (!isDialect(dialect) || typeof savedAt !== "number" || typeof fromLink !== "boolean") return undefined;
    return { name, dialect, source, savedAt, fromLink };
  } catch {
    return undefined;
  }
}

/** Merely naming `localStorage` throws in a browser that is set to refuse it. */
function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

export function findDraft(id: string): Entry | undefined {
  const draft = readDraft(storage()?.getItem(KEY_PREFIX + id) ?? "");
  return draft && { id, draft };
}

/** The newest comes first. Those that cannot be read are only counted, and stay as they are. */
export function listDrafts(): { entries: Entry[]; unreadable: number } {
  const keys = Object.keys(storage() ?? {}).filter((key) => key.startsWith(KEY_PREFIX));
  const entries = keys.flatMap((key) => findDraft(key.slice(KEY_PREFIX.length)) ?? []);
  entries.sort((one, other) => other.draft.savedAt - one.draft.savedAt);
  return { entries, unreadable: keys.length - entries.length };
}

export function deleteDraft(id: string): void {
  storage()?.removeItem(KEY_PREFIX + id);
}

function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
}

/**
 * Saves a draft in the place of an earlier state of it. If another tab has changed that in the meantime, both are kept.
 * Gives undefined if the browser has no room, or refuses.
 */
export function saveDraft(draft: Draft, earlier?: Entry): Entry | undefined {
  const stored = earlier && findDraft(earlier.id);
  const isAsLeft = earlier && stored && writeDraft(stored.draft) === writeDraft(earlier.draft);
  const id = isAsLeft ? earlier.id : newId();
  try {
    localStorage.setItem(KEY_PREFIX + id, writeDraft(draft));
    return { id, draft };
  } catch {
    return undefined;
  }
}
