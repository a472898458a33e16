/** What differs between two runs of one interpreter too, or says only how the interpreter is made. */

const ADDRESS = /\b0x7f0000[\da-f]{6}L?|\b139637\d{9}\b|\b139638\d{9}\b/g;
const TEMPORARY_NAME = /(?<=\/tmp)[\w-]{6,8}\b/g;
const TEST_TIME = /(?<=^Ran \d+ tests? in )[\d.]+s$/gm;
const WARNING = /^.+:\d+: \w*Warning: .*\n(?: {2}.*\n)?/gm;
const TRACEBACK_ENTRY = /^ {2}File ".*", line \d+.*\n(?: {4}.*\n)*/gm;

export function maskAccidents(text: string): string {
  return text.replace(ADDRESS, "<address>").replace(TEMPORARY_NAME, "<name>");
}

/** For a whole stream. */
export function maskOutput(text: string): string {
  return maskAccidents(text).replace(TEST_TIME, "<time>").replace(WARNING, "").replace(TRACEBACK_ENTRY, "");
}
