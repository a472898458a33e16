export { precompile } from "../python3/precompile.ts";
