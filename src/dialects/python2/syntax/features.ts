/** The `__future__` features that change anything, by their bits in `co_flags`. */
export const DIVISION = 0x2000;
export const ABSOLUTE_IMPORT = 0x4000;
const WITH_STATEMENT = 0x8000;
export const PRINT_FUNCTION = 0x10000;
export const UNICODE_LITERALS = 0x20000;
export const ALL_FEATURES = 0x3e000;

const FLAGS: Readonly<Record<string, number>> = {
  nested_scopes: 0,
  generators: 0,
  division: DIVISION,
  absolute_import: ABSOLUTE_IMPORT,
  with_statement: WITH_STATEMENT,
  print_function: PRINT_FUNCTION,
  unicode_literals: UNICODE_LITERALS,
};

export function flagOfFeature(name: string): number | undefined {
  return Object.hasOwn(FLAGS, name) ? FLAGS[name] : undefined;
}
