/** What `cli.cjs` and `worker.cjs` both are. Each runs the script of its own name, which has a code cache. */
import { CachedScript } from "../hosts/node/cached-script.ts";

new CachedScript(__filename.replace(/\.cjs$/, ".js")).script.runInThisContext()(require, __dirname);
