/** What every run of one comparison has in common, so that nothing but the dialect sets two runs apart. */
import { type Host, isFailure, type Outcome } from "../../hosts/host.ts";

const PIECE_BYTES = 65536;

/** What is read from a stream that cannot be read twice. The first run to want a piece fetches it for all. */
class Tape {
  /** An empty piece is an end of input, after which a terminal may give more. */
  private readonly pieces: Uint8Array[] = [];

  constructor(private readonly fetch: (target: Uint8Array) => Outcome<number>) {}

  /** Gives a function that reads from the start. */
  player(): (target: Uint8Array) => Outcome<number> {
    let [index, offset] = [0, 0];
    return (target) => {
      const piece = this.pieceAt(index);
      if (isFailure(piece)) return piece;
      const taken = piece.subarray(offset, offset + target.length);
      target.set(taken);
      offset += taken.length;
      if (offset === piece.length) [index, offset] = [index + 1, 0];
      return taken.length;
    };
  }

  private pieceAt(index: number): Outcome<Uint8Array> {
    if (index === this.pieces.length) {
      const buffer = new Uint8Array(PIECE_BYTES);
      const count = this.fetch(buffer);
      if (isFailure(count)) return count;
      this.pieces.push(buffer.slice(0, count));
    }
    return this.pieces[index];
  }
}

export interface Oversight {
  /** Is called now and then. True raises `MemoryError` in the program. */
  isOutOfMemory(): boolean;
  /** Is told how much one run has printed so far. */
  checkOutput?(bytes: number): void;
  /** Before a run waits for input that no run has had yet, this is given what it has printed since the last time. */
  showPrompt(printed: Uint8Array): void;
}

export class World {
  /** In whole seconds, which both dialects print alike. */
  readonly startTime: number;
  readonly input: Tape;
  /** What the current run has printed so far. */
  printed: () => Uint8Array = () => new Uint8Array();
  private shownBytes = 0;
  private readonly streams = new Map<string, Tape>();
  private readonly noise = new Map<number, Uint8Array[]>();

  /** Nothing is ever written to `real`. */
  constructor(
    readonly real: Host,
    readonly oversight: Oversight,
  ) {
    this.startTime = Math.floor(real.wallTime());
    this.input = new Tape((target) => {
      const unseen = this.printed().subarray(this.shownBytes);
      this.shownBytes += unseen.length;
      oversight.showPrompt(unseen);
      return real.read(0, target);
    });
  }

  /** For a named pipe or a device. */
  streamAt(path: string): Tape {
    let descriptor: Outcome<number> | undefined;
    const fetch = (target: Uint8Array): Outcome<number> => {
      descriptor ??= this.real.open(path, { read: true });
      return isFailure(descriptor) ? descriptor : this.real.read(descriptor, target);
    };
    const tape = this.streams.get(path) ?? new Tape(fetch);
    this.streams.set(path, tape);
    return tape;
  }

  /** Draws are counted by their size, so that one which only one dialect's library makes does not shift the rest. */
  randomBytes(size: number, count: number): Uint8Array {
    const draws = this.noise.get(size) ?? [];
    this.noise.set(size, draws);
    if (count === draws.length) {
      draws.push(new Uint8Array(size));
      this.real.fillRandom(draws[count]);
    }
    return draws[count];
  }
}
