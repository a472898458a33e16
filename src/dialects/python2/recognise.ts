/** The entry of a small bundle that 3.13 loads only to explain a `SyntaxError`, so that its engine holds none of 2.7. */
export { parsesAsPython2 } from "./syntax/parse.ts";
