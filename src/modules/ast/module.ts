import { CompileFlag } from "../../builtins/compile-flags.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { nodeClasses } from "./classes.ts";
import { NodeType } from "./node.ts";

export const astModule: NativeModule = {
  name: "_ast",
  doc: "The classes of syntax trees.",
  values: () => ({
    AST: NodeType,
    PyCF_ALLOW_TOP_LEVEL_AWAIT: CompileFlag.topLevelAwait,
    PyCF_ONLY_AST: CompileFlag.onlyTree,
    PyCF_TYPE_COMMENTS: CompileFlag.typeComments,
    PyCF_OPTIMIZED_AST: CompileFlag.onlyTree | CompileFlag.optimizedTree,
    ...Object.fromEntries([...nodeClasses().byName].map(([name, { type }]) => [name, type])),
  }),
};
