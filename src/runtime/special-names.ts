/** The special methods whose names depend on the dialect. Tables of native methods always use 3.13's. */
export const specialNames = { next: "__next__", truth: "__bool__" };

/** The name under which programs find a member of a native table. */
export function publicName(name: string): string {
  if (name === "__next__") return specialNames.next;
  return name === "__bool__" ? specialNames.truth : name;
}

/** The key of the member that programs find under a name, if a native table has one. */
export function keyIn(table: object, name: string): string | undefined {
  const renamed = name === specialNames.next ? "__next__" : name === specialNames.truth ? "__bool__" : undefined;
  if (renamed !== undefined && Object.hasOwn(table, renamed)) return renamed;
  return Object.hasOwn(table, name) && publicName(name) === name ? name : undefined;
}
