/** Running the opcodes of a pickle. Those that work the stack and the memo are here too. */
import { valueError } from "../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { IntType } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { textOfUnits } from "../../types/str/building.ts";
import { HIGHEST_PROTOCOL, Op, unpicklingError } from "./format.ts";
import type { Input } from "./input.ts";
import { Loader, type LoadSettings } from "./loader.ts";
import { OBJECT_STEPS } from "./object-steps.ts";
import { SCALAR_STEPS, type Step } from "./scalar-steps.ts";

const numberLine = ({ input }: Loader): number => toCSize(IntType.call(textOfUnits(input.line())));

function recall({ settings }: Loader, number: number): Value {
  const value = settings.memo.get(number);
  if (value === undefined) throw unpicklingError(`Memo value not found at index ${number}`);
  return value;
}

function remember(loader: Loader, number: number): undefined {
  const { top } = loader;
  if (number < 0) throw valueError("negative PUT argument");
  loader.settings.memo.set(number, top);
}

function readProtocol({ input, settings }: Loader): undefined {
  const protocol = input.unsigned(1);
  if (protocol > HIGHEST_PROTOCOL) throw valueError(`unsupported pickle protocol: ${protocol}`);
  settings.protocol = protocol;
}

const STEPS_BY_OPCODE: Record<number, Step | undefined> = {
  ...SCALAR_STEPS,
  ...OBJECT_STEPS,
  [Op.PROTO]: readProtocol,
  [Op.FRAME]: ({ input }) => void input.expect(input.length(8, "FRAME length")),
  [Op.MARK]: (loader) => void loader.mark(),
  [Op.POP]: (loader) => void loader.discard(),
  [Op.POP_MARK]: (loader) => void loader.popMarked(),
  [Op.DUP]: ({ top }) => top,
  [Op.GET]: (loader) => recall(loader, numberLine(loader)),
  [Op.BINGET]: (loader) => recall(loader, loader.input.unsigned(1)),
  [Op.LONG_BINGET]: (loader) => recall(loader, loader.input.unsigned(4)),
  [Op.PUT]: (loader) => remember(loader, numberLine(loader)),
  [Op.BINPUT]: (loader) => remember(loader, loader.input.unsigned(1)),
  [Op.LONG_BINPUT]: (loader) => remember(loader, loader.input.unsigned(4)),
  [Op.MEMOIZE]: (loader) => remember(loader, loader.settings.memo.size),
};

const STEPS = Array.from({ length: 256 }, (_, opcode) => STEPS_BY_OPCODE[opcode]);

function unknownOpcode(opcode: number): Value {
  const isPlain = opcode >= 0x20 && opcode < 0x7f && opcode !== 0x27 && opcode !== 0x5c;
  const shown = isPlain ? String.fromCharCode(opcode) : `\\x${opcode.toString(16).padStart(2, "0")}`;
  return unpicklingError(`invalid load key, '${shown}'.`);
}

export function load(input: Input, settings: LoadSettings): Value {
  const loader = new Loader(input, settings);
  settings.protocol = 0;
  for (let opcode = input.opcode(); opcode !== Op.STOP; opcode = input.opcode()) {
    const step = STEPS[opcode];
    if (step === undefined) throw unknownOpcode(opcode);
    const value = step(loader);
    if (value !== undefined) checkSize(loader.stack.push(value));
    pollInterrupt();
  }
  return loader.pop();
}
