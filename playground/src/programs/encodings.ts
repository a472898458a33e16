/** The comment with which a Python file names its encoding. The editor holds text, and runs and saves it as UTF-8. */

/** It counts on the first line, or on the second if the first holds no code. */
const DECLARATION = /^((?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*)([-\w.]+)/;
const UTF_8 = /^(utf[-_]?8([-_].*)?|u8)$/i;

/** The encoding that a source declares, unless that is UTF-8. */
export function foreignEncoding(source: string): string | undefined {
  const name = DECLARATION.exec(source)?.[2];
  return name === undefined || UTF_8.test(name) ? undefined : name;
}

/** The declared encoding, if Python would misread the source's UTF-8 because of it. */
export function misleadingEncoding(source: string): string | undefined {
  return /\P{ASCII}/u.test(source) ? foreignEncoding(source) : undefined;
}

export function declaringUtf8(source: string): string {
  return source.replace(DECLARATION, "$1utf-8");
}
