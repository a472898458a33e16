/** Fitting the shared method tables to 2.7. */
import type { MethodTable } from "../../../runtime/define/methods.ts";
import type { PyType } from "../../../runtime/type.ts";

/** Takes back every member that earlier tables gave, except `__doc__` and those named, with spaces between them. */
export function onlyMembers(type: PyType, names: string): MethodTable {
  const prune = (attributes: Map<string, unknown>): void => {
    const kept = new Set(["__doc__", ...names.split(" ")]);
    for (const name of attributes.keys()) if (!kept.has(name)) attributes.delete(name);
  };
  return { install: () => type.defineLater(prune) };
}

/** Gives members that earlier tables gave a second name each. */
export function aliases(type: PyType, originals: Readonly<Record<string, string>>): MethodTable {
  return {
    install: () =>
      type.defineLater((attributes) => {
        for (const [alias, name] of Object.entries(originals)) {
          const original = attributes.get(name);
          if (original !== undefined) attributes.set(alias, original);
        }
      }),
  };
}
