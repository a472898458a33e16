/** Hands the searches of a busy pattern to JavaScript's own engine, which compiles it to machine code. */
import { optimisations } from "../../compiler/optimisations.ts";
import { type NativeSource, NO_REGISTER, nativeSourceOf } from "./native-source.ts";
import type { Code } from "./opcodes.ts";
import type { Program } from "./program.ts";
import type { Subject } from "./subject.ts";

/** Compiling takes about as long as this many short searches. Each costs one, and another for every 256 characters. */
const WORTH_COMPILING = 500;
/** V8 is slow to compile a longer one, and may refuse. */
const LONGEST_CODE = 5000;

const BEYOND_LATIN_1 = /[^\0-\xff]/;
/** The test is immediate for a string that V8 stores in bytes. For any other it is a scan, so the last one is kept. */
const lastTested = { text: "", isLatin1: true };

function isLatin1(text: string): boolean {
  if (text !== lastTested.text) lastTested.isLatin1 = !BEYOND_LATIN_1.test(text);
  lastTested.text = text;
  return lastTested.isLatin1;
}

function fillRegisters({ registers, resultSize }: Program, source: NativeSource, found: RegExpExecArray): void {
  let position = found.index;
  registers[0] = position;
  registers[1] = position + found[0].length;
  for (let group = 1; group < found.length; group++) {
    const stretch: string | undefined = found[group];
    if (stretch === undefined) continue;
    position += stretch.length;
    const register = source.registers[group - 1];
    if (register === NO_REGISTER) continue;
    registers[register] = position;
    if (register % 2 === 1) registers[resultSize - 1] = register >> 1;
  }
}

export class NativePattern {
  private work = 0;
  private isDecided = false;
  private source: NativeSource | undefined = undefined;
  /** By whether it searches, and whether it must reach the end. */
  private readonly expressions: (RegExp | undefined)[] = [undefined, undefined, undefined, undefined];

  constructor(private readonly code: Code) {}

  /** Whether there is a match, which is then in the registers. Gives undefined to leave it to the matcher. */
  find(program: Program, subject: Subject, from: number, earliestEnd: number, searches: boolean): boolean | undefined {
    const source = this.source ?? this.sourceIfBusy(subject.end - from);
    const { text, end } = subject;
    if (source === undefined || from >= end || subject.codes !== undefined || end !== text.length) return undefined;
    if ((earliestEnd !== 0 && earliestEnd !== end) || !isLatin1(text)) return undefined;
    try {
      const expression = this.expressionFor(source, searches, earliestEnd === end);
      expression.lastIndex = from;
      const found = expression.exec(text);
      if (found !== null) fillRegisters(program, source, found);
      return found !== null;
    } catch {
      // V8 has run out of room to compile or to backtrack in.
      this.source = undefined;
      return undefined;
    }
  }

  private sourceIfBusy(length: number): NativeSource | undefined {
    if (this.isDecided || !optimisations.areOn) return undefined;
    this.work += 1 + (length >> 8);
    if (this.work < WORTH_COMPILING) return undefined;
    this.isDecided = true;
    this.source = this.code.length > LONGEST_CODE ? undefined : nativeSourceOf(this.code);
    return this.source;
  }

  private expressionFor({ text }: NativeSource, searches: boolean, reachesEnd: boolean): RegExp {
    const kind = (searches ? 1 : 0) + (reachesEnd ? 2 : 0);
    this.expressions[kind] ??= new RegExp(reachesEnd ? `${text}$` : text, searches ? "g" : "y");
    return this.expressions[kind];
  }
}
