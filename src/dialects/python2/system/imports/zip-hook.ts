import { entryKind } from "../../../../imports/files.ts";
import { callImported } from "../../../../modules/imported.ts";
import { builtinFunction } from "../../../../runtime/define/builtin-function.ts";
import type { Value } from "../../../../runtime/object.ts";
import { pathBytes } from "../names.ts";
import { importError } from "./finding.ts";

function leadsIntoFile(path: string): boolean {
  const kind = entryKind(path);
  if (kind !== undefined) return kind === "file";
  return path.lastIndexOf("/") > 0 && leadsIntoFile(path.slice(0, path.lastIndexOf("/")));
}

/** Stands in `sys.path_hooks` for `zipimporter`, which is loaded only when an entry may be an archive. */
export function zipHook(): Value {
  return builtinFunction("zipimporter", {
    signature: "archivepath, /",
    doc: "The importer for a zip file, or for a folder in one. Raises ImportError for any other path.",
    call(entry) {
      if (!leadsIntoFile(pathBytes(entry) ?? "")) throw importError("not a Zip file");
      return callImported("zipimport", "zipimporter", entry);
    },
  });
}
