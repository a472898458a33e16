/** Ranking strings by a three-way quicksort on a few characters at a time, so that no common prefix is read twice. */
import { strings } from "../../../runtime/strings.ts";

/** Three UTF-16 units fit in a double exactly, with a digit to spare for "past the end". */
const PIECE_LENGTH = 3;
const BASE = 0x10001;
/** Strings that agree further than this are left to V8, which compares long stretches faster. */
const MAX_COMMON_PREFIX = 96;

/** The strings from `start` up to `end` agree before `offset`, and their pieces are the ones that begin there. */
type Group = readonly [start: number, end: number, offset: number];

/** For each string, how many are less than it. Undefined if they had better be sorted another way. */
export function rankTexts(texts: readonly string[]): Uint32Array | undefined {
  // The order of UTF-16 units is Python's unless surrogates are about.
  return strings.allNarrow ? new Ranking(texts).run() : undefined;
}

class Ranking {
  private readonly order: Int32Array;
  private readonly pieces: Float64Array;
  private readonly ranks: Uint32Array;
  private readonly pending: Group[] = [];

  constructor(private readonly texts: readonly string[]) {
    this.order = new Int32Array(texts.length).map((_, position) => position);
    this.pieces = new Float64Array(texts.length);
    this.ranks = new Uint32Array(texts.length);
  }

  run(): Uint32Array | undefined {
    this.readPieces(0, this.texts.length, 0);
    for (let group = this.pending.pop(); group !== undefined; group = this.pending.pop()) {
      if (group[2] > MAX_COMMON_PREFIX) return undefined;
      this.split(group[0], group[1], group[2]);
    }
    return this.ranks;
  }

  private readPieces(start: number, end: number, offset: number): void {
    for (let i = start; i < end; i++) {
      const text = this.texts[this.order[i]];
      let piece = 0;
      for (let at = offset; at < offset + PIECE_LENGTH; at++) {
        piece = piece * BASE + (at < text.length ? text.charCodeAt(at) + 1 : 0);
      }
      this.pieces[i] = piece;
    }
    this.schedule(start, end, offset);
  }

  private schedule(start: number, end: number, offset: number): void {
    if (end - start > 1) this.pending.push([start, end, offset]);
    else this.settle(start, end);
  }

  private settle(start: number, end: number): void {
    for (let i = start; i < end; i++) this.ranks[this.order[i]] = start;
  }

  private split(start: number, end: number, offset: number): void {
    const { pieces } = this;
    // A random pivot cannot change the result, and no input can make it slow.
    const pivot = pieces[start + Math.floor(Math.random() * (end - start))];
    let low = start;
    let high = end;
    for (let i = start; i < high; ) {
      if (pieces[i] < pivot) this.swap(i++, low++);
      else if (pieces[i] > pivot) this.swap(i, --high);
      else i++;
    }
    this.schedule(start, low, offset);
    this.schedule(high, end, offset);
    const haveEnded = this.texts[this.order[low]].length < offset + PIECE_LENGTH;
    if (high - low === 1 || haveEnded) this.settle(low, high);
    else this.readPieces(low, high, offset + PIECE_LENGTH);
  }

  private swap(a: number, b: number): void {
    const { order, pieces } = this;
    const position = order[a];
    const piece = pieces[a];
    order[a] = order[b];
    pieces[a] = pieces[b];
    order[b] = position;
    pieces[b] = piece;
  }
}
