/** From the opcodes of `re._compiler` to a `Program`. Steps are made last first, so each is given its follower. */

import { checkSize } from "../../runtime/limits.ts";
import { simpleLower } from "../../types/str/characters.ts";
import { asciiLower, CharacterSet, characterTest, keepCase } from "./character-sets.ts";
import { NativePattern } from "./native-pattern.ts";
import { Anchor, Code, invalidCode, MAX_GROUPS, Op, SETS } from "./opcodes.ts";
import { eitherOpening, Kind, type Program, Step } from "./program.ts";

const LONGEST = 0x7fffffff;

const RUNS = new Map([
  [Op.RepeatOne, Kind.GreedyRun],
  [Op.MinRepeatOne, Kind.LazyRun],
  [Op.PossessiveRepeatOne, Kind.PossessiveRun],
]);

const BACKREFERENCES = new Map([
  [Op.GroupRef, keepCase],
  [Op.GroupRefIgnore, asciiLower],
  [Op.GroupRefLocaleIgnore, asciiLower],
  [Op.GroupRefUnicodeIgnore, simpleLower],
]);

type Builder = (following: Step) => Step;

class Translator {
  readonly steps: Step[] = [];
  readonly resultSize: number;
  registerCount: number;
  private readonly simpleSets = new Map<string, CharacterSet>();

  constructor(
    private readonly code: Code,
    private readonly groupCount: number,
  ) {
    this.registerCount = this.resultSize = 2 * (groupCount + 1) + 1;
  }

  step(kind: Kind, fields: Partial<Step> = {}): Step {
    const step = Object.assign(new Step(kind, this.steps.length), fields);
    this.steps.push(step);
    return step;
  }

  sequence(start: number, end: number, following: Step): Step {
    return this.code
      .operations(start, end)
      .reduceRight((rest, operation) => this.operation(operation, rest), following);
  }

  private operation(at: number, following: Step): Step {
    const { code } = this;
    const op = code.at(at);
    const operand = code.at(at + 1);
    switch (op) {
      case Op.Info:
        return following;
      case Op.Failure:
        return this.step(Kind.Fail);
      case Op.At:
        if (operand > Anchor.UnicodeNonBoundary) throw invalidCode();
        return this.step(Kind.Anchor, { operand, following, opening: following.opening });
      case Op.Mark: {
        const register = this.groupRegister(operand >>> 1) + (operand % 2);
        const kind = operand % 2 === 0 ? Kind.OpenGroup : Kind.CloseGroup;
        return this.step(kind, { register, operand: register >> 1, following, opening: following.opening });
      }
      case Op.Branch:
        return this.branch(at, following);
      case Op.GroupRefExists:
        return this.conditional(at, following);
      case Op.Repeat:
        return this.loop(at, this.body(at + 4, code.target(at + 1)), following);
      case Op.PossessiveRepeat: {
        const round: Builder = (rest) => this.atomic(this.body(at + 4, code.target(at + 1)), rest);
        return this.atomic((rest) => this.loop(at, round, rest), following);
      }
      case Op.AtomicGroup:
        return this.atomic(this.body(at + 2, code.target(at + 1) - 1), following);
      case Op.Assert:
      case Op.AssertNot:
        return this.lookaround(at, following);
      default:
        return this.consumer(at, following);
    }
  }

  /** An operation that takes characters and holds no others of any depth. */
  private consumer(at: number, following: Step): Step {
    const op = this.code.at(at);
    const operand = this.code.at(at + 1);
    const fold = BACKREFERENCES.get(op);
    if (fold !== undefined)
      return this.step(Kind.Backreference, { register: this.groupRegister(operand), fold, following });
    const run = RUNS.get(op);
    const set = this.characterSet(run === undefined ? at : at + 4);
    if (run !== undefined) {
      const bounds = this.bounds(at);
      const opening = bounds.least > 0 ? set.table : eitherOpening(set.table, following.opening);
      return this.step(run, { ...bounds, set, following, opening });
    }
    if (op === Op.Literal) return this.step(Kind.Literal, { operand: operand | 0, following, opening: set.table });
    return this.step(Kind.Set, { set, following, opening: set.table });
  }

  private characterSet(at: number): CharacterSet {
    const op = this.code.at(at);
    const key = `${op} ${SETS.has(op) ? at : this.code.at(at + 1)}`;
    const set = this.simpleSets.get(key) ?? new CharacterSet(characterTest(this.code, at));
    this.simpleSets.set(key, set);
    return set;
  }

  private bounds(repeat: number): { least: number; most: number } {
    const bound = (at: number): number => Math.min(this.code.at(at), LONGEST) | 0;
    return { least: bound(repeat + 2), most: bound(repeat + 3) };
  }

  /** The register for the start of a group. Opcodes count groups from the first that has parentheses. */
  private groupRegister(group: number): number {
    if (group >= this.groupCount) throw invalidCode();
    return 2 * (group + 1);
  }

  private twoRegisters(): number {
    this.registerCount += 2;
    return this.registerCount - 2;
  }

  private body(start: number, end: number): Builder {
    return (following) => this.sequence(start, end, following);
  }

  private choice(following: Step, alternative: Step): Step {
    return this.step(Kind.Choose, {
      following,
      alternative,
      opening: eitherOpening(following.opening, alternative.opening),
    });
  }

  private branch(at: number, following: Step): Step {
    const options = this.code.alternatives(at).map(([start, end]) => this.sequence(start, end, following));
    if (options.length === 0) throw invalidCode();
    return options.reduceRight((later, option) => this.choice(option, later));
  }

  private conditional(at: number, following: Step): Step {
    const { yesEnd, noStart, end } = this.code.conditionalParts(at);
    return this.step(Kind.IfGroup, {
      register: this.groupRegister(this.code.at(at + 1)),
      following: this.sequence(at + 3, yesEnd, following),
      alternative: this.sequence(noStart, end, following),
    });
  }

  private loop(at: number, round: Builder, following: Step): Step {
    const register = this.twoRegisters();
    const isLazy = this.code.at(this.code.target(at + 1)) === Op.MinUntil;
    const test = this.step(isLazy ? Kind.LazyLoop : Kind.GreedyLoop, { ...this.bounds(at), register, following });
    test.alternative = round(test);
    test.opening = eitherOpening(test.alternative.opening, following.opening);
    const opening = test.least > 0 ? test.alternative.opening : test.opening;
    return this.step(Kind.EnterLoop, { register, following: test, opening });
  }

  private atomic(body: Builder, following: Step): Step {
    const register = this.twoRegisters();
    // The commit has no opening: what comes after it must not steer the choices before it.
    const inside = body(this.step(Kind.Commit, { register, following }));
    return this.step(Kind.Enter, { register, following: inside, opening: inside.opening });
  }

  private lookaround(at: number, following: Step): Step {
    const register = this.twoRegisters();
    const operand = Math.min(this.code.at(at + 2), LONGEST) | 0;
    const body = this.body(at + 3, this.code.target(at + 1) - 1);
    const { opening } = following;
    if (this.code.at(at) === Op.Assert) {
      const inside = body(this.step(Kind.CommitAndReturn, { register, following }));
      return this.step(Kind.Enter, { register, operand, following: inside, opening });
    }
    // The outer step notes a height below the choice, so that rejecting takes the choice away too.
    const inside = body(this.step(Kind.Reject, { register }));
    const back = this.step(Kind.Enter, { register: this.twoRegisters(), operand, following: inside });
    return this.step(Kind.Enter, { register, following: this.choice(back, following), opening });
  }
}

function skipGroupMarks(start: Step): Step {
  let step = start;
  while (step.kind === Kind.OpenGroup || step.kind === Kind.CloseGroup) step = step.following;
  return step;
}

function literalPrefix(start: Step): string {
  let prefix = "";
  let step = skipGroupMarks(start);
  for (; step.kind === Kind.Literal && step.operand < 0xd800; step = skipGroupMarks(step.following)) {
    prefix += String.fromCharCode(step.operand);
  }
  return prefix;
}

export function translate(words: readonly number[], groupCount: number): Program {
  const code = new Code(words);
  if (words.at(-1) !== Op.Success || groupCount < 0 || groupCount > MAX_GROUPS) throw invalidCode();
  checkSize(groupCount);
  const translator = new Translator(code, groupCount);
  const start = translator.sequence(0, code.length - 1, translator.step(Kind.Succeed));
  const { kind, operand } = skipGroupMarks(start);
  return {
    start,
    native: new NativePattern(code),
    steps: translator.steps,
    registers: new Int32Array(translator.registerCount),
    resultSize: translator.resultSize,
    shortest: code.at(0) === Op.Info ? code.at(3) : 0,
    prefix: literalPrefix(start),
    isAnchored: kind === Kind.Anchor && (operand === Anchor.Beginning || operand === Anchor.BeginningString),
  };
}
