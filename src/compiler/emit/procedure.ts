/** The JavaScript of one unit: its entry points, and the frame that they set up. */
import type { Procedure } from "../ir.ts";
import { isLeaf } from "../passes/leaves.ts";
import { type CodeUnit, type CompiledBody, DEPTH_REGISTER, LIMIT_REGISTER } from "../unit.ts";
import { emitInstructions } from "./instructions.ts";
import { Output } from "./output.ts";

function locals(start: number, end: number): string[] {
  return Array.from({ length: end - start }, (_, offset) => `v${start + offset}`);
}

/** Lets a positional call through if defaults complete it, and sends any other to the general binder. */
function arityCheck(output: Output, { parameterCount, requiredCount }: Procedure): string {
  const optional = locals(requiredCount, parameterCount).map(
    (name, offset) => `(${name}??=this.defaultAt[${requiredCount + offset}])===void 0`,
  );
  const isWrong = [`arguments.length>${parameterCount}`, `arguments.length<${requiredCount}`, ...optional].join("||");
  const test = `arguments.length!==${parameterCount}${optional.length > 0 ? `&&(${isWrong})` : ""}`;
  return `if(${test})return ${output.call("callInFull", "this", "arguments")};\n`;
}

/** The positional entry of a function whose body takes more than its positional parameters. */
function separateEntry(output: Output, { requiredCount }: Procedure): string {
  const { positionalCount, keywordOnlyCount, hasVarargs, hasVarkeywords } = output.unit;
  const named = locals(0, positionalCount + keywordOnlyCount);
  const fills = named
    .slice(requiredCount)
    .map((name, offset) => `(${name}??=this.defaultOf(${requiredCount + offset}))===void 0`);
  const isWrong = [
    `arguments.length<${requiredCount}`,
    ...(hasVarargs ? [] : [`arguments.length>${positionalCount}`]),
    ...fills,
  ];
  const extras = [
    ...(hasVarargs ? [output.call("tupleOf", "rest")] : []),
    ...(hasVarkeywords ? [output.call("newDict")] : []),
  ];
  const keywordOnly = keywordOnlyCount > 0 ? `var ${named.slice(positionalCount)};` : "";
  const check = `if(${isWrong.join("||")})return ${output.call("callInFull", "this", "arguments")};`;
  return `function(${[...named.slice(0, positionalCount), "...rest"]}){${keywordOnly}${check}return body.call(${["this", ...named, ...extras]});}`;
}

function frameEntry(output: Output): string {
  const [depth, limit] = [`R[${DEPTH_REGISTER}]`, `R[${LIMIT_REGISTER}]`];
  if (output.isLeaf) return `var d=0;if(${depth}>=${limit})d=${output.call("checkLeafDepth", "this")};\n`;
  return `var d=++${depth};F[d]=this;if(d>${limit})${output.call("checkDepth")};\n`;
}

export function emitProcedure(procedure: Procedure, unit: CodeUnit, boundGlobals: ReadonlySet<string>): CompiledBody {
  const output = new Output(unit, boundGlobals, isLeaf(procedure, unit));
  output.site({ line: unit.firstLine, column: 0, endLine: unit.firstLine, endColumn: 0 });
  const parameters = locals(0, procedure.parameterCount);
  const instructions = emitInstructions(output, procedure.body);
  const statements = output.declaring(locals(procedure.parameterCount, procedure.localCount), instructions);
  const isPlain = unit.positionalCount === procedure.parameterCount;
  const check = isPlain ? arityCheck(output, procedure) : "";
  const namespace = output.hasNamespace
    ? `var n=${output.owner}.namespace===G&&${output.call("isExactDict", "G")}?void 0:${output.owner}.namespace;`
    : "";
  let code: string;
  if (output.isGenerator) {
    const kept = [...new Set([...parameters, ...output.keptLocals])];
    const frame = `{${["s:0", ...kept.map((local) => (parameters.includes(local) ? local : `${local}:void 0`))]}}`;
    const entry = `var ${["s=f.s", ...parameters.map((local) => `${local}=f.${local}`)]};`;
    code = `function step(g,f,d,sent){\n${entry}${namespace}${statements}}\n`;
    if (output.hasHandlers) code += "step.hasHandlers=true;";
    const made = output.call("newGenerator", "this", "step", frame);
    const isFinalized = procedure.watchesLifetimes && (output.hasHandlers || unit.kind === "coroutine");
    code += `var body=(function(${parameters}){${check}return ${isFinalized ? output.call("finalizedWhenDropped", made) : made};});\n`;
  } else {
    code = `var body=(function(${parameters}){\n${check}${frameEntry(output)}${namespace}${statements}});\n`;
  }
  const entries = `{globals:G,body,call:${isPlain ? "body" : separateEntry(output, procedure)}}`;
  const names = procedure.observedVariables?.map((name) => output.text(name));
  code += `return${names === undefined ? entries : ` ${output.call("observeCalls", entries, `[${names}]`)}`};`;
  return { javascript: output.preamble + code, spans: output.spans, children: output.children };
}
