/** The backtracking matcher. It runs no Python code, so one trail serves every match. */

import { pollInterrupt } from "../../runtime/interrupts.ts";
import { Kind, type Program, type Step, UNSET } from "./program.ts";
import type { Subject } from "./subject.ts";
import { ENTRY_SIZE, Trail, UNDO } from "./trail.ts";

const FAILED = -1;

const trail = new Trail();

function hasGroup(registers: Int32Array, register: number): boolean {
  return registers[register] !== UNSET && registers[register + 1] >= registers[register];
}

/** The furthest that a run from a position may reach. */
function limitOfRun(step: Step, subject: Subject, position: number): number {
  return step.most < subject.end - position ? position + step.most : subject.end;
}

/** Takes the longest run, no longer than to `from`, after which the match could go on. */
function shortenRun(step: Step, subject: Subject, from: number, limit: number): number {
  const { opening } = step.following;
  for (let position = from; position >= limit; position--) {
    if (!subject.admits(opening, position)) continue;
    if (position > limit) trail.push(step.id, position, limit);
    return position;
  }
  return FAILED;
}

/** Takes the shortest run, no shorter than to `from`, after which the match could go on. */
function lengthenRun(step: Step, subject: Subject, from: number, limit: number): number {
  const { opening } = step.following;
  for (let position = from; ; position++) {
    const canGrow = position < limit && step.set.has(subject.at(position));
    if (subject.admits(opening, position)) {
      if (canGrow) trail.push(step.id, position, limit);
      return position;
    }
    if (!canGrow) return FAILED;
  }
}

function startRun(step: Step, subject: Subject, position: number): number {
  if (step.least > subject.end - position) return FAILED;
  const shortest = position + step.least;
  const limit = limitOfRun(step, subject, position);
  const reached = subject.endOfRun(step.set, position, step.kind === Kind.LazyRun ? shortest : limit);
  if (reached < shortest) return FAILED;
  if (step.kind === Kind.GreedyRun) return shortenRun(step, subject, reached, shortest);
  return step.kind === Kind.LazyRun ? lengthenRun(step, subject, reached, limit) : reached;
}

function startOptionalRound(loop: Step, registers: Int32Array, position: number): Step {
  trail.assign(registers, loop.register, registers[loop.register] + 1);
  trail.assign(registers, loop.register + 1, position);
  return loop.alternative;
}

/** Where a loop goes at the start of a round. An optional round that matched nothing is the last. */
function continueLoop(loop: Step, registers: Int32Array, subject: Subject, position: number): Step {
  pollInterrupt();
  const rounds = registers[loop.register];
  if (rounds < loop.least) {
    trail.assign(registers, loop.register, rounds + 1);
    return loop.alternative;
  }
  const mayRepeat = rounds < loop.most && registers[loop.register + 1] !== position;
  if (!mayRepeat || !subject.admits(loop.alternative.opening, position)) return loop.following;
  if (subject.admits(loop.following.opening, position)) {
    trail.push(loop.id, position, 0);
    if (loop.kind === Kind.LazyLoop) return loop.following;
  }
  return startOptionalRound(loop, registers, position);
}

function choose(step: Step, subject: Subject, position: number): Step {
  if (!subject.admits(step.following.opening, position)) return step.alternative;
  if (subject.admits(step.alternative.opening, position)) trail.push(step.id, position, 0);
  return step.following;
}

function matchBackreference(step: Step, registers: Int32Array, subject: Subject, position: number): number {
  const start = registers[step.register];
  const stop = registers[step.register + 1];
  const isMatch = hasGroup(registers, step.register) && subject.repeats(start, stop, position, step.fold);
  return isMatch ? position + stop - start : FAILED;
}

/**
 * Where a match that starts at `start` ends, or `FAILED`, in which case the registers are as they were.
 * The match may not end before `earliestEnd`.
 */
function run(program: Program, subject: Subject, start: number, earliestEnd: number): number {
  const { registers, steps } = program;
  const { end } = subject;
  let step = program.start;
  let position = start;
  for (;;) {
    switch (step.kind) {
      case Kind.Succeed:
        if (position >= earliestEnd) return position;
        position = FAILED;
        break;
      case Kind.Literal:
        position = position < end && subject.at(position) === step.operand ? position + 1 : FAILED;
        break;
      case Kind.Set:
        position = position < end && step.set.has(subject.at(position)) ? position + 1 : FAILED;
        break;
      case Kind.GreedyRun:
      case Kind.LazyRun:
      case Kind.PossessiveRun:
        position = startRun(step, subject, position);
        break;
      case Kind.Anchor:
        if (!subject.isAt(step.operand, position)) position = FAILED;
        break;
      case Kind.OpenGroup:
        trail.assign(registers, step.register, position);
        break;
      case Kind.CloseGroup:
        trail.assign(registers, step.register, position);
        trail.assign(registers, program.resultSize - 1, step.operand);
        break;
      case Kind.Backreference:
        position = matchBackreference(step, registers, subject, position);
        break;
      case Kind.IfGroup:
        step = hasGroup(registers, step.register) ? step.following : step.alternative;
        continue;
      case Kind.Choose:
        step = choose(step, subject, position);
        continue;
      case Kind.EnterLoop:
        trail.assign(registers, step.register, 0);
        trail.assign(registers, step.register + 1, UNSET);
        break;
      case Kind.GreedyLoop:
      case Kind.LazyLoop:
        step = continueLoop(step, registers, subject, position);
        continue;
      case Kind.Enter:
        // Nothing backtracks into the body once it is left, so these two need no undoing.
        registers[step.register] = trail.height;
        registers[step.register + 1] = position;
        position = position < step.operand ? FAILED : position - step.operand;
        break;
      case Kind.Commit:
        trail.commit(registers[step.register]);
        break;
      case Kind.CommitAndReturn:
        trail.commit(registers[step.register]);
        position = registers[step.register + 1];
        break;
      case Kind.Reject:
        trail.unwind(registers, registers[step.register]);
        position = FAILED;
        break;
      default:
        position = FAILED;
    }
    step = step.following;
    while (position === FAILED) {
      if (trail.height === 0) return FAILED;
      trail.height -= ENTRY_SIZE;
      const tag = trail.entries[trail.height];
      const saved = trail.entries[trail.height + 1];
      const limit = trail.entries[trail.height + 2];
      if (tag === UNDO) {
        registers[saved] = limit;
        continue;
      }
      pollInterrupt();
      const choice = steps[tag];
      if (choice.kind === Kind.GreedyRun) position = shortenRun(choice, subject, saved - 1, limit);
      else position = choice.kind === Kind.LazyRun ? lengthenRun(choice, subject, saved + 1, limit) : saved;
      if (choice.kind === Kind.LazyLoop) step = startOptionalRound(choice, registers, position);
      else step = choice.kind === Kind.Choose ? choice.alternative : choice.following;
    }
  }
}

function prepare({ registers, resultSize }: Program): void {
  trail.reset();
  for (let register = 0; register < resultSize; register++) registers[register] = UNSET;
}

function tryAt(program: Program, subject: Subject, start: number, earliestEnd: number): boolean {
  const end = run(program, subject, start, earliestEnd);
  if (end === FAILED) return false;
  program.registers[0] = start;
  program.registers[1] = end;
  return true;
}

/** Whether there is a match at `start` that ends no sooner than `earliestEnd`. It is left in the registers. */
export function matchAt(program: Program, subject: Subject, start: number, earliestEnd: number): boolean {
  prepare(program);
  return (
    program.native.find(program, subject, start, earliestEnd, false) ?? tryAt(program, subject, start, earliestEnd)
  );
}

/** The first position, up to `last`, at which a match could start. Beyond `last` if there is none. */
function nextCandidate({ prefix, start }: Program, subject: Subject, from: number, last: number): number {
  // The native search cannot be told where to stop, so it is only for subjects that are not cut short.
  if (prefix !== "" && subject.codes === undefined && subject.end === subject.text.length) {
    const found = subject.text.indexOf(prefix, from);
    return found < 0 ? last + 1 : found;
  }
  const { opening } = start;
  let position = from;
  while (position <= last && !subject.admits(opening, position)) position++;
  return position;
}

/** Like `matchAt`, for the first match at or after `from`. */
export function searchFrom(program: Program, subject: Subject, from: number, earliestEnd: number): boolean {
  if (program.shortest > subject.end - from) return false;
  prepare(program);
  const isFound = program.native.find(program, subject, from, earliestEnd, !program.isAnchored);
  if (isFound !== undefined) return isFound;
  if (program.isAnchored) return tryAt(program, subject, from, earliestEnd);
  const last = (subject.end - program.shortest) | 0;
  let start = nextCandidate(program, subject, from, last);
  for (; start <= last; start = nextCandidate(program, subject, start + 1, last)) {
    if (tryAt(program, subject, start, earliestEnd)) return true;
    pollInterrupt();
  }
  return false;
}
