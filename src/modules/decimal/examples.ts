/** The examples that `help` shows for the operations, whose names alone say little. The tests run them. */
import type { Members } from "../../runtime/define/methods.ts";

/** The operands and the result, at a precision of 5. */
const EXAMPLES: Record<string, readonly [operands: string, result: string] | undefined> = {
  abs: ["-2.50", "Decimal('2.50')"],
  plus: ["1.230", "Decimal('1.230')"],
  minus: ["2.50", "Decimal('-2.50')"],
  copy_decimal: ["-0.10", "Decimal('-0.10')"],
  to_sci_string: ["125E3", "'1.25E+5'"],
  add: ["1.10 2.205", "Decimal('3.305')"],
  subtract: ["1.10 2.2", "Decimal('-1.10')"],
  multiply: ["1.10 3", "Decimal('3.30')"],
  divide: ["1 8", "Decimal('0.125')"],
  divide_int: ["7.5 2", "Decimal('3')"],
  remainder: ["-7.5 2", "Decimal('-1.5')"],
  divmod: ["7.5 2", "(Decimal('3'), Decimal('1.5'))"],
  exp: ["0", "Decimal('1')"],
  ln: ["1", "Decimal('0')"],
  log10: ["0.001", "Decimal('-3')"],
  logb: ["512", "Decimal('2')"],
  sqrt: ["6.25", "Decimal('2.5')"],
  next_minus: ["1", "Decimal('0.99999')"],
  next_plus: ["1", "Decimal('1.0001')"],
  next_toward: ["1 5", "Decimal('1.0001')"],
  normalize: ["2.500", "Decimal('2.5')"],
  to_integral_value: ["2.5", "Decimal('2')"],
  to_integral_exact: ["3.5", "Decimal('4')"],
  quantize: ["2.675 0.01", "Decimal('2.68')"],
  fma: ["1.5 4 0.25", "Decimal('6.25')"],
  remainder_near: ["7.5 2", "Decimal('-0.5')"],
  compare: ["1.0 1.00", "Decimal('0')"],
  compare_signal: ["1 2", "Decimal('-1')"],
  compare_total: ["1.0 1.00", "Decimal('1')"],
  max: ["1 -2", "Decimal('1')"],
  min: ["1 -2", "Decimal('-2')"],
  max_mag: ["1 -2", "Decimal('-2')"],
  min_mag: ["1 -2", "Decimal('1')"],
  copy_abs: ["-2.50", "Decimal('2.50')"],
  copy_negate: ["2.50", "Decimal('-2.50')"],
  copy_sign: ["2.50 -1", "Decimal('-2.50')"],
  same_quantum: ["1.25 9.00", "True"],
  scaleb: ["1.5 2", "Decimal('1.5E+2')"],
  shift: ["12 2", "Decimal('1200')"],
  rotate: ["12 2", "Decimal('1200')"],
  logical_and: ["110 11", "Decimal('10')"],
  logical_or: ["110 11", "Decimal('111')"],
  logical_xor: ["110 11", "Decimal('101')"],
  logical_invert: ["110", "Decimal('11001')"],
  number_class: ["-0.00", "'-Zero'"],
  to_eng_string: ["15E3", "'15E+3'"],
  is_normal: ["0", "False"],
  is_subnormal: ["0.001", "False"],
  is_finite: ["Inf", "False"],
  is_infinite: ["-Inf", "True"],
  is_nan: ["sNaN", "True"],
  is_qnan: ["sNaN", "False"],
  is_snan: ["sNaN", "True"],
  is_signed: ["-0", "True"],
  is_zero: ["0.00", "True"],
  power: ["1.5 2", "Decimal('2.25')"],
  canonical: ["1.50", "Decimal('1.50')"],
  is_canonical: ["1.50", "True"],
  radix: ["", "Decimal('10')"],
};

/** These need a context of that precision to be named. */
const DEPENDS_ON_PRECISION = /^(next_|logical_invert)/;

export const example = (call: string, result: string): string => `\n\n>>> ${call}\n${result}`;

export function callOnContext(name: string, operands: string[]): string {
  return `Context(prec=5).${name}(${operands.join(", ")})`;
}

export function callOnNumber(name: string, [self = "Decimal()", ...others]: string[]): string {
  return `${self}.${name}(${[...others, ...(DEPENDS_ON_PRECISION.test(name) ? ["Context(prec=5)"] : [])].join(", ")})`;
}

export function withExamples<Self>(spell: typeof callOnContext, members: Members<Self>): Members<Self> {
  const illustrated = Object.entries(members).map(([name, member]) => {
    const [operands, result] = EXAMPLES[name] ?? [];
    if (operands === undefined || result === undefined) return [name, member];
    const call = spell(name, operands.match(/\S+/g)?.map((operand) => `Decimal('${operand}')`) ?? []);
    return [name, { ...member, doc: member.doc + example(call, result) }];
  });
  return Object.fromEntries(illustrated);
}
