/** Runs a Python file in Monty. */
import { readFileSync } from "node:fs";
import { Monty } from "@pydantic/monty";

// The last line keeps Monty from converting the program's last value.
const source = `${readFileSync(process.argv[2], "utf8")}\nNone\n`;
try {
  new Monty(source, { inputs: ["__name__"] }).run({
    inputs: { __name__: "__main__" },
    printCallback: (_stream, text) => void process.stdout.write(text),
  });
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}
