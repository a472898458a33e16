/**
 * The list of known failures. A line that starts with `## ` names a cause. Each line under it has a module, a class
 * and the tests that fail for that cause: `py3/test_list ListTest test_pop test_sort`. A test without a class has `-`
 * in that place, and `py3/test_list - *` stands for a module that fails to import.
 */
export const UNEXPLAINED = "Not yet explained";
export const WHOLE_MODULE = "*";
const NO_CLASS = "-";
const WIDTH = 120;

/** Every failure as `{ cause, module, test }`. */
export function parseFailures(text) {
  const failures = [];
  let cause = UNEXPLAINED;
  for (const line of text.split("\n")) {
    if (line.startsWith("## ")) cause = line.slice(3).trim();
    else {
      const [module, group, ...names] = line.trim().split(/\s+/);
      for (const name of names) failures.push({ cause, module, test: group === NO_CLASS ? name : `${group}.${name}` });
    }
  }
  return failures;
}

function linesOf(failures) {
  const entries = failures.map(({ module, test }) => {
    const dot = test.lastIndexOf(".");
    return `${module} ${dot < 0 ? NO_CLASS : test.slice(0, dot)} ${test.slice(dot + 1)}`;
  });
  const lines = [];
  for (const entry of entries.sort()) {
    const start = entry.slice(0, entry.lastIndexOf(" ") + 1);
    const joined = `${lines.at(-1)} ${entry.slice(start.length)}`;
    if (joined.startsWith(start) && joined.length <= WIDTH) lines[lines.length - 1] = joined;
    else lines.push(entry);
  }
  return lines;
}

/** Causes keep their order, except that what is unexplained comes last. */
export function formatFailures(failures) {
  const causes = [...new Set(failures.map(({ cause }) => cause))];
  causes.sort((first, second) => (first === UNEXPLAINED) - (second === UNEXPLAINED));
  const section = (cause) => [`## ${cause}`, ...linesOf(failures.filter((failure) => failure.cause === cause)), ""];
  return causes.flatMap(section).join("\n");
}

/** Compares the list with a run. `failing` maps each module that was run to the tests that failed in it. */
export function compareFailures(known, failing) {
  const listed = new Set(known.map(({ module, test }) => `${module} ${test}`));
  const fixed = known.filter(({ module, test }) => failing.get(module)?.includes(test) === false);
  const added = [...failing]
    .flatMap(([module, tests]) => tests.map((test) => ({ cause: UNEXPLAINED, module, test })))
    .filter(({ module, test }) => !listed.has(`${module} ${test}`));
  return { fixed, added, updated: [...known.filter((failure) => !fixed.includes(failure)), ...added] };
}
