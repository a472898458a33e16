import { checkSize, MAX_BYTES } from "../../runtime/limits.ts";

/** In place of a step's id: the entry holds a register and the value to put back in it. */
export const UNDO = -1;
export const ENTRY_SIZE = 3;

const INITIAL_SIZE = 1024 * ENTRY_SIZE;

/**
 * The way back from a failed attempt: the choices still open, and the register changes made since each.
 * An entry is three numbers. For a choice they are a step's id, a position, and a limit if the step is a run.
 */
export class Trail {
  entries = new Int32Array(INITIAL_SIZE);
  height = 0;

  push(tag: number, first: number, second: number): void {
    const { height } = this;
    if (height === this.entries.length) this.grow();
    const { entries } = this;
    entries[height] = tag;
    entries[height + 1] = first;
    entries[height + 2] = second;
    this.height = height + ENTRY_SIZE;
  }

  /** Changes a register in a way that backtracking undoes. */
  assign(registers: Int32Array, register: number, value: number): void {
    this.push(UNDO, register, registers[register]);
    registers[register] = value;
  }

  /** Drops the choices above a height. The changes stay, since an earlier choice must still undo them. */
  commit(height: number): void {
    const { entries } = this;
    let kept = height;
    for (let entry = height; entry < this.height; entry += ENTRY_SIZE) {
      if (entries[entry] !== UNDO) continue;
      entries[kept++] = UNDO;
      entries[kept++] = entries[entry + 1];
      entries[kept++] = entries[entry + 2];
    }
    this.height = kept;
  }

  /** Drops everything above a height, and undoes the changes. */
  unwind(registers: Int32Array, height: number): void {
    const { entries } = this;
    for (let entry = this.height - ENTRY_SIZE; entry >= height; entry -= ENTRY_SIZE) {
      if (entries[entry] === UNDO) registers[entries[entry + 1]] = entries[entry + 2];
    }
    this.height = height;
  }

  /** Empties the trail, and gives back the memory of an unusually long one. */
  reset(): void {
    this.height = 0;
    if (this.entries.length > INITIAL_SIZE * 256) this.entries = new Int32Array(INITIAL_SIZE);
  }

  private grow(): void {
    checkSize(this.entries.length * 2 * Int32Array.BYTES_PER_ELEMENT, MAX_BYTES);
    const larger = new Int32Array(this.entries.length * 2);
    larger.set(this.entries);
    this.entries = larger;
  }
}
