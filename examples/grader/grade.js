import { LimitError, PythonError, run } from "amphis";

const LIMITS = { seconds: 10, memoryMB: 128, outputBytes: 100_000 };
const LONGEST_PROBLEM = 500;

const RUN_TESTS = `
import unittest
import test_solution

result = unittest.TestResult()
unittest.defaultTestLoader.loadTestsFromModule(test_solution).run(result)
problems = [f"{test.id()}: {report.splitlines()[-1]}" for test, report in result.failures + result.errors]
{"count": result.testsRun, "problems": problems}
`;

function describe(error) {
  if (error instanceof LimitError) return error.message;
  if (error instanceof PythonError) return `${error.type}: ${error.message}`;
  throw error;
}

function verdict(count, problems) {
  const shown = problems.slice(0, 100).map((problem) => problem.slice(0, LONGEST_PROBLEM));
  return { isCorrect: count > 0 && problems.length === 0, count, problems: shown };
}

/** Runs the tests, which import the submission as `solution`. */
export async function grade({ solution, tests }) {
  const files = { "solution.py": solution, "test_solution.py": tests };
  try {
    // The submission ran beside the tests, so even the shape of the value is not to be trusted.
    const { value } = await run(RUN_TESTS, { files, limits: LIMITS });
    const isWhole = Number.isInteger(value?.count) && Array.isArray(value.problems);
    if (isWhole && value.problems.every((problem) => typeof problem === "string"))
      return verdict(value.count, value.problems);
    return verdict(0, ["the program ended before its tests did"]);
  } catch (error) {
    return verdict(0, [describe(error)]);
  }
}
