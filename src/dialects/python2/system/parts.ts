import { Quitter, QuitterType, quitterMethods } from "../../../builtins/quitter.ts";
import { lookupCodec } from "../../../codecs/registry.ts";
import { importRules } from "../../../imports/statements.ts";
import { streamErrors } from "../../../modules/io/host-calls.ts";
import { streamCodecs } from "../../../modules/io/text-codec.ts";
import { settings } from "../../../modules/warnings/settings.ts";
import { endingRules } from "../../../program/ending.ts";
import { mainRules } from "../../../program/main-module.ts";
import { coreRules } from "../../../program/start-up.ts";
import { loadNow } from "../../../runtime/chunks.ts";
import { raising } from "../../../runtime/exceptions/catching.ts";
import { finalizerRules } from "../../../runtime/lifetimes/finalizers.ts";
import { moduleRules } from "../../../runtime/module.ts";
import { systemText } from "../../../runtime/system-text.ts";
import { None } from "../../../runtime/values.ts";
import { displayRules } from "../../../tracebacks/display.ts";
import type { DialectPart } from "../../dialect.ts";
import { ioError } from "../objects/exceptions/environment.ts";
import { IOErrorType } from "../objects/exceptions/hierarchy.ts";
import { consoleFunctions } from "./console.ts";
import { FileType } from "./files/file.ts";
import { fileMethods, openFunctions } from "./files/methods.ts";
import { openStandardFiles } from "./files/standard-streams.ts";
import { rememberContents } from "./imports/finding.ts";
import { builtinImport, importForStatement, importFrom, importModule, reloadFunctions } from "./imports/importing.ts";
import { defaultFilters, warn, warningsModule } from "./modules/warnings.ts";
import { bytesFromHost, bytesToHost } from "./names.ts";
import { describeMain, flushStandard, loadProgram, reportLostOutput, runExitFunction } from "./program.ts";
import { systemFacts } from "./sys/facts.ts";
import { sysModule } from "./sys/module.ts";
import { formatReport, reportIgnored } from "./tracebacks/report.ts";

function prepareStart(): void {
  systemText.fromHost = bytesFromHost;
  systemText.toHost = bytesToHost;
  coreRules.builtinsName = "__builtin__";
  coreRules.suggestsPython2 = false;
  coreRules.sysModule = sysModule;
  coreRules.facts = systemFacts;
  coreRules.openStreams = openStandardFiles;
  coreRules.finishModule = (name, module) => {
    rememberContents(name, module.dict);
    module.dict.delete("setdefaultencoding");
  };
  coreRules.services = { importModule, warn, reportIgnored };
  mainRules.describe = describeMain;
  mainRules.load = loadProgram;
  mainRules.folderEntry = (path) => path;
  importRules.builtin = builtinImport;
  importRules.forStatement = importForStatement;
  importRules.attribute = importFrom;
  settings.filters = defaultFilters();
  streamErrors.type = IOErrorType;
  streamErrors.make = (errnoName, filename) => raising(ioError(errnoName, filename));
  streamCodecs.find = lookupCodec;
  moduleRules.blankAttributes = ["__package__"];
  QuitterType.module = "site";
}

function prepareEnd(): void {
  displayRules.format = (error) => formatReport(error.type, error, error.traceback ?? None);
  finalizerRules.blamesBoundMethod = true;
  endingRules.keepsLastExc = false;
  endingRules.flush = flushStandard;
  endingRules.reportLostOutput = reportLostOutput;
  endingRules.runExitFunctions = runExitFunction;
  endingRules.interruptedStatus = 1;
}

export const system: DialectPart = {
  prepare() {
    prepareStart();
    prepareEnd();
  },
  tables: [fileMethods, quitterMethods],
  functions: { ...consoleFunctions, ...openFunctions, ...reloadFunctions },
  values: { file: FileType, __import__: builtinImport, exit: new Quitter("exit"), quit: new Quitter("quit") },
  modules: [warningsModule],
  lazyModules: {
    _io: () => loadNow(import("./modules/io.ts")).ioModule,
    cStringIO: () => loadNow(import("./modules/string-io.ts")).stringFileModule,
    errno: () => loadNow(import("../../../modules/errno.ts")).errnoModule,
    posix: () => loadNow(import("./modules/posix.ts")).posixModule,
    signal: () => loadNow(import("./modules/signal.ts")).signalModule,
    time: () => loadNow(import("./modules/time.ts")).timeModule,
  },
};
