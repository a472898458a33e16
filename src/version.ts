export const AMPHIS_VERSION = [0, 1, 0] as const;
/** The release of CPython whose answers Amphis gives. */
export const PYTHON_VERSION = [3, 13, 0] as const;
/** `sys.version`. */
export const VERSION_TEXT = `${PYTHON_VERSION.join(".")} (Amphis ${AMPHIS_VERSION.join(".")})`;
