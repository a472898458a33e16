/** A program in the fragment of an address: `v=1&python=3.13&code=...`. `docs/playground.md` gives the format. */
import { DEFAULT_NAME, isDialect, MAX_BYTES, MAX_BYTES_IN_WORDS, type Program, Refusal } from "./program.ts";

const VERSION = 1;
/** Data can unpack to a thousand times its size, so it is fed in slices, and never gets far past the limit. */
const SLICE_BYTES = 1024;

const DAMAGED = "This link is damaged, perhaps because only part of it was copied. Ask for it again.";
const TOO_NEW = "This link was made by a newer version of the playground, and this one cannot read it.";
const LIMIT = `${MAX_BYTES_IN_WORDS}, the most that a link may hold`;
const UNPACKS_TOO_LARGE = `This link unpacks to more than ${LIMIT}.`;
const TOO_LARGE = `This program is larger than ${LIMIT}. Save it as a file instead.`;

type Bytes = Uint8Array<ArrayBuffer>;

function toBase64Url(data: Bytes): string {
  const base64 = btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Bytes {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (unit) => unit.charCodeAt(0));
}

function inSlices(data: Bytes): ReadableStream<BufferSource> {
  let start = 0;
  return new ReadableStream({
    pull(controller) {
      if (start >= data.length) controller.close();
      else controller.enqueue(data.subarray(start, start + SLICE_BYTES));
      start += SLICE_BYTES;
    },
  });
}

async function unpack(code: string): Promise<string> {
  const reader = inSlices(fromBase64Url(code)).pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let source = "";
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > MAX_BYTES) throw new Refusal(UNPACKS_TOO_LARGE);
    source += decoder.decode(piece.value, { stream: true });
  }
  return source + decoder.decode();
}

/** The fragment for a program, without its `#`. */
export async function writeLink({ dialect, source }: Omit<Program, "name">): Promise<string> {
  const data = new TextEncoder().encode(source);
  if (data.length > MAX_BYTES) throw new Refusal(TOO_LARGE);
  const packed = await new Response(inSlices(data).pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  return `v=${VERSION}&python=${dialect}&code=${toBase64Url(new Uint8Array(packed))}`;
}

/** Rejects with a `Refusal` if the fragment holds no program that can be read. */
export async function readLink(fragment: string): Promise<Program> {
  const fields = new URLSearchParams(fragment);
  const [version, dialect, code] = ["v", "python", "code"].map((name) => fields.get(name));
  if (Number(version) > VERSION) throw new Refusal(TOO_NEW);
  if (version !== String(VERSION) || !isDialect(dialect) || !code) throw new Refusal(DAMAGED);
  try {
    return { name: DEFAULT_NAME, dialect, source: await unpack(code) };
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(DAMAGED);
  }
}
