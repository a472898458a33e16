/** Opening a `.py` file, however an editor saved it, and saving one. */
import { PythonError, run } from "amphis";
import { element } from "../dom.ts";
import { declaringUtf8, foreignEncoding, misleadingEncoding } from "./encodings.ts";
import { MAX_BYTES, MAX_BYTES_IN_WORDS, type Program, Refusal } from "./program.ts";

/** The mark of little-endian UTF-32 begins with that of UTF-16, so it comes first. */
const MARKS: readonly (readonly [mark: string, encoding: string])[] = [
  ["\xff\xfe\0\0", "utf-32"],
  ["\0\0\xfe\xff", "utf-32"],
  ["\xff\xfe", "utf-16"],
  ["\xfe\xff", "utf-16"],
  ["\xef\xbb\xbf", "utf-8"],
];
const HEAD_BYTES = 2000;
/** Enough to download the tables of an encoding over a slow line. */
const DECODING_SECONDS = 120;
/** A browser may still be reading a download's address long after the click. */
const DOWNLOAD_MILLISECONDS = 60_000;

/** The file is not in UTF-8, and does not say what it is in. */
export class UndeclaredEncoding extends Refusal {}

export interface OpenedFile {
  readonly source: string;
  /** The encoding whose declaration had to be changed to UTF-8. */
  readonly convertedFrom: string | undefined;
}

function lineOfFirstFault(data: Uint8Array): number {
  const text = new TextDecoder().decode(data);
  return text.slice(0, text.indexOf("\ufffd")).split(/\r\n?|\n/).length;
}

function notText(name: string): Refusal {
  return new Refusal(`${name} was not opened: it has null bytes, so it is not text, or is UTF-16 without a mark.`);
}

function decodeUtf8(name: string, data: Uint8Array): string {
  if (data.includes(0)) throw notText(name);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(data);
  } catch {
    const fault = `line ${lineOfFirstFault(data)} is not UTF-8, and no other encoding is declared`;
    throw new UndeclaredEncoding(`${name} was not opened: ${fault}. Save it as UTF-8, or add a "# coding:" line.`);
  }
}

/** Python decodes it, since a browser knows fewer encodings and means something else by some of their names. */
async function decodeAs(name: string, data: Uint8Array, encoding: string): Promise<string> {
  try {
    const options = { globals: { data, encoding }, limits: { seconds: DECODING_SECONDS } };
    return String((await run("data.decode(encoding)", options)).value);
  } catch (error) {
    throw error instanceof PythonError ? new Refusal(`${name} was not opened: ${error.message}.`) : error;
  }
}

/** Rejects with a `Refusal` if it cannot be read. `assumed` is an encoding that the person has chosen. */
export async function readFile(file: File, assumed?: string): Promise<OpenedFile> {
  const { name } = file;
  if (file.size > MAX_BYTES) throw new Refusal(`${name} was not opened: it is larger than ${MAX_BYTES_IN_WORDS}.`);
  const data = new Uint8Array(await file.arrayBuffer());
  const head = String.fromCharCode(...data.subarray(0, HEAD_BYTES));
  const encoding = assumed ?? MARKS.find(([mark]) => head.startsWith(mark))?.[1] ?? foreignEncoding(head) ?? "utf-8";
  const text = encoding === "utf-8" ? decodeUtf8(name, data) : await decodeAs(name, data, encoding);
  if (text.includes("\0")) throw notText(name);
  const convertedFrom = misleadingEncoding(text);
  return { source: convertedFrom === undefined ? text : declaringUtf8(text), convertedFrom };
}

export function saveFile({ name, source }: Program): void {
  const href = URL.createObjectURL(new Blob([source], { type: "text/x-python" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}
