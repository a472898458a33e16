/** Control flow. */
import type { Instruction } from "../ir.ts";
import { DEPTH_REGISTER, EXPECTS_FAILURE, LIMIT_REGISTER } from "../unit.ts";
import { emitOperation, emitTest } from "./operations.ts";
import { labelName, localName, type Output } from "./output.ts";
import { ResumableSequence } from "./suspension.ts";
import { selfOf } from "./variables.ts";

type Of<Kind> = Extract<Instruction, { kind: Kind }>;

/** How many turns a loop with unboxed floats takes before it starts afresh. */
const TURNS_PER_ENTRY = 1000;

/**
 * V8 knows nothing of a twin that it finds in a running loop, and would box it on every turn. Arithmetic on the way in
 * tells it the type. An outermost loop has no such way in, so it is left and entered again now and then.
 */
function withTypedTwins(output: Output, carried: readonly number[], turn: string): string {
  const typing = carried.map((id) => `${output.twin(`v${id}`)}-=0;`).join("");
  if (typing === "" || output.isLooping || output.isGenerator) return `${typing}for(;;){\n${turn}}`;
  return `for(;;){${typing}for(var t=${TURNS_PER_ENTRY};t>0;t--){\n${turn}}}`;
}

function emitLoop(output: Output, { body, span, isHot, rawFloats = [] }: Of<"loop">): string {
  const wasLooping = output.isLooping;
  output.isLooping = isHot === true;
  const isSignalled = `${output.pinned("R")}[${LIMIT_REGISTER}]<0${output.isGenerator ? "&&s===0" : ""}`;
  const poll = `if(${isSignalled})${output.at(span, output.call("pollInterrupt"))};`;
  const turn = `${poll}\n${emitInstructions(output, body)}`;
  output.isLooping = wasLooping;
  return withTypedTwins(output, rawFloats, turn);
}

function emitBlock(output: Output, { label, body, result, outline }: Of<"block">): string {
  if (outline === undefined || result === undefined) return `${labelName(label)}:{\n${emitInstructions(output, body)}}`;
  const frame = ["d", ...(output.hasNamespace ? ["n"] : []), ...(output.isGenerator ? ["g", "s"] : [])];
  const parameters = [...new Set([...frame, ...selfOf(output), ...outline.inputs.map(localName)])];
  const statements = output.apart(outline.own.map(localName), () => emitInstructions(output, body));
  const outputs = outline.outputs.map(localName);
  const handed = outputs.length === 0 ? localName(result) : `[${[localName(result), ...outputs]}]`;
  const call = `${output.hoist(`function(${parameters}){${statements}return ${handed}}`)}.call(${["this", ...parameters]})`;
  if (outputs.length === 0) return `${localName(result)}=${call};`;
  return `x=${call};${[localName(result), ...outputs].map((name, index) => `${name}=x[${index}];`).join("")}`;
}

function emitReturn(output: Output, { value, mayBeRaw }: Of<"return">): string {
  const code = output.operand(value);
  const result = mayBeRaw ? `${code}===null?new ${output.support("PyFloat")}(${output.twin(code)}):${code}` : code;
  // Whoever resumed a generator also leaves its frame.
  if (output.isGenerator) return `return g.returning(${result});`;
  return `${output.isLeaf ? "if(d!==0)" : ""}R[${DEPTH_REGISTER}]=d-1;return ${result};`;
}

/** The handler sits outside the `catch`, so that a `raise` in the body can reach it with a plain jump. */
function emitTry(output: Output, { label, body, error, handler, isIncidental }: Of<"try">): string {
  const outer = output.catcher;
  output.hasHandlers = true;
  output.catcher = { label, error, expectsFailure: !isIncidental || outer?.expectsFailure === true };
  const attempt = emitInstructions(output, body);
  output.catcher = outer;
  const name = labelName(label);
  const catching = `catch(e){${localName(error)}=${output.call("catchAt", "e", "d")};break ${name}}`;
  // A generator may be resuming in the handler.
  const isEntered = output.isGenerator ? `if(s<=${output.suspensionCount})` : "";
  return `${name}_end:{${name}:${isEntered}{try{\n${attempt}}${catching}break ${name}_end}\n${emitInstructions(output, handler)}}`;
}

function emitRaise(output: Output, instruction: Of<"raise">): string {
  const error = output.operand(instruction.error);
  // A handler may have thrown the exception elsewhere, as `contextmanager` does, but this frame is in its traceback.
  const note = instruction.span === undefined ? `${error}.recordedDepth=d;` : `${output.note(instruction.span)};`;
  const { catcher } = output;
  if (catcher !== undefined) {
    return `${note}${localName(catcher.error)}=${output.call("catchAt", error, "d")};break ${labelName(catcher.label)};`;
  }
  const handBack =
    output.unit.kind === "function" ? `if(P[d-1]>=${EXPECTS_FAILURE})return ${output.call("fail", error)};` : "";
  return `${note}${handBack}throw ${error};`;
}

function emitInstruction(output: Output, instruction: Instruction): string {
  switch (instruction.kind) {
    case "compute":
      return emitOperation(output, instruction.operation, instruction.results);
    case "branch":
      return `if(${instruction.sense ? "" : "!"}(${emitTest(output, instruction.operation)}))break ${labelName(instruction.label)};`;
    case "leave":
      return `break ${labelName(instruction.label)};`;
    case "block":
      return emitBlock(output, instruction);
    case "loop":
      return emitLoop(output, instruction);
    case "try":
      return emitTry(output, instruction);
    case "raise":
      return emitRaise(output, instruction);
    case "return":
      return emitReturn(output, instruction);
  }
}

const ENDS_FLOW = new Set<Instruction["kind"]>(["leave", "raise", "return", "loop"]);

export function emitInstructions(output: Output, body: readonly Instruction[]): string {
  const sequence = new ResumableSequence(output);
  for (const instruction of body) {
    sequence.add(() => emitInstruction(output, instruction));
    if (ENDS_FLOW.has(instruction.kind)) break;
  }
  return sequence.code;
}
