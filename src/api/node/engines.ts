import { collectGarbage } from "../../hosts/node/collector.ts";
import { EngineLoader, resources } from "../../hosts/node/engine-loader.ts";
import { type Engines, RESOURCE_FOLDER } from "../sandbox/surroundings.ts";

const isInside = (name: string): boolean => !name.includes("..");

export const engines: Engines = {
  resources: {
    folder: RESOURCE_FOLDER,
    read: (name) => (isInside(name) ? resources.read(name) : undefined),
    loadScript: (name) => (isInside(name) ? resources.loadScript?.(name) : undefined),
    // It serves only to suggest an option of the command.
    parsesAsPython2: () => false,
  },
  instantiate: (dialect) => new EngineLoader(dialect).instantiate(),
  collectGarbage,
};
