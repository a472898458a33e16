import type { DialectName } from "./program/invocation.ts";

export const AMPHIS_VERSION = [0, 1, 0] as const;
/** The releases of CPython whose answers Amphis gives. */
export const PYTHON_VERSIONS = { "2.7": [2, 7, 18], "3.13": [3, 13, 0] } as const;

export const COPYRIGHT =
  "Amphis is under the MIT licence. Its library includes work of the Python Software Foundation.";

/** `sys.version`. */
export function versionText(dialect: DialectName): string {
  return `${PYTHON_VERSIONS[dialect].join(".")} (Amphis ${AMPHIS_VERSION.join(".")})`;
}
