/** The entries of one of 3.13's tables that 2.7 has too. */
export function pick<Entry>(table: Readonly<Record<string, Entry>>, ...names: string[]): Record<string, Entry> {
  return Object.fromEntries(names.map((name) => [name, table[name]]));
}
