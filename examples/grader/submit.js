/** Usage: submit.js TESTS.py SUBMISSION.py... */
import { readFileSync } from "node:fs";
import { Submissions } from "./queue.js";

const [testsPath, ...paths] = process.argv.slice(2);
if (paths.length === 0) {
  console.error("usage: submit.js TESTS.py SUBMISSION.py...");
  process.exit(2);
}

const tests = readFileSync(testsPath, "utf8");
const submissions = new Submissions();

async function submit(path) {
  const { isCorrect, count, problems } = await submissions.submit(path, {
    solution: readFileSync(path, "utf8"),
    tests,
  });
  console.log(`${path}: ${isCorrect ? `passed ${count} tests` : "failed"}`);
  // The text is the submitter's, and must not reach the terminal as escape sequences.
  for (const problem of problems) console.log(`  ${problem.replace(/\p{Cc}/gu, " ")}`);
}

try {
  await Promise.all(paths.map(submit));
} finally {
  await submissions.close();
}
