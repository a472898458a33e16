/** Puts a parting to the rules. */
import { RULES } from "../rules/all.ts";
import { type Cause, causeOf, type Rule } from "./cause.ts";
import { areIntAndFloat, type Twins } from "./likeness.ts";
import { Parting } from "./parting.ts";

function* ask(rules: readonly Rule[], question: "recognise" | "explain", parting: Parting): Generator<Cause> {
  for (const rule of rules) {
    const draft = rule[question]?.(parting);
    if (draft !== undefined) yield causeOf(rule, parting, draft);
  }
}

export function recognise(parting: Parting): Cause[] {
  const [cause] = ask(RULES, "recognise", parting);
  return cause === undefined ? [] : [cause];
}

function matters(parting: Parting, [old, current]: Twins): boolean {
  if (parting.hasRaised) return /float|integer|int\b|format code/.test(parting.newError + parting.oldError);
  if (parting.texts === undefined) return !parting.hasOtherLead;
  return old.kind === "float"
    ? parting.showsMore("old", old.text ?? "")
    : parting.showsMore("current", current.text ?? "");
}

/** `2` against `2.0` does no harm until it is printed or used as an index. The cause is then whatever made it. */
function blameNumbers(parting: Parting): Cause[] {
  const numbers = parting.twins.filter((twins) => areIntAndFloat(twins) && matters(parting, twins));
  const origins = new Set(numbers.slice(0, 5).map((twins) => parting.originOf(twins, areIntAndFloat)));
  return [...origins].flatMap((origin) => {
    const [cause] = ask(RULES, "explain", new Parting(origin, parting.alignment));
    return cause === undefined ? [] : [{ ...cause, parting }];
  });
}

/** One text may show several differences. Any other result has one explanation. */
export function explain(parting: Parting): Cause[] {
  const [strong, weak] = [RULES.filter(({ isWeak }) => !isWeak), RULES.filter(({ isWeak }) => isWeak)];
  const causes = [...ask(strong, "explain", parting)];
  if (parting.texts !== undefined || causes.length === 0) causes.push(...blameNumbers(parting));
  if (causes.length === 0) return [...ask(weak, "explain", parting)].slice(0, 1);
  return parting.texts === undefined ? causes.slice(0, 1) : causes;
}
