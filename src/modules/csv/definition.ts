/** The classes and functions of `_csv` that every version of Python has, made from its rules. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { type FunctionTable, functions } from "../../runtime/define/builtin-function.ts";
import { iteratorMethods, type MethodTable, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { collect, forEach, iterate } from "../../runtime/iteration.ts";
import { type Int, PyObject, type Value } from "../../runtime/object.ts";
import { callee, isCallable } from "../../runtime/special.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, PyList, type PyTuple, strValue } from "../../runtime/values.ts";
import {
  CsvErrorType,
  Dialect,
  DialectType,
  dialectMethods,
  dialectNamed,
  Quoting,
  registeredDialects,
  type SettingRules,
} from "./dialect.ts";
import { fieldLimit, type ReadingRules, RecordScanner } from "./records.ts";
import { RowSpeller, type WritingRules } from "./rows.ts";

export interface CsvRules extends SettingRules, ReadingRules, WritingRules {
  /** The text of what the reader's source gave. */
  lineOf(item: Value): string;
  linesOf(source: Value): PyObject;
  valuesOf(row: Value): PyObject;
  rowsOf(rows: Value): Value;
  limitOf(value: Value): Int;
}

class Reader extends PyObject {
  lineCount = 0;
  private readonly scanner: RecordScanner;

  constructor(
    private readonly lines: PyObject,
    readonly dialect: Dialect,
    private readonly rules: CsvRules,
  ) {
    super();
    this.scanner = new RecordScanner(dialect, rules);
  }

  override next(): Value | undefined {
    const { scanner } = this;
    scanner.reset();
    for (let item = this.lines.next(); item !== undefined; item = this.lines.next()) {
      this.lineCount++;
      if (scanner.scan(this.rules.lineOf(item))) return new PyList(scanner.fields);
    }
    return scanner.finish() ? new PyList(scanner.fields) : undefined;
  }
}
export const ReaderType = nativeType("reader", Reader, { module: "_csv", doc: "An iterator of the rows of CSV data." });

class Writer extends PyObject {
  private readonly speller: RowSpeller;

  constructor(
    private readonly write: PyObject,
    readonly dialect: Dialect,
    private readonly rules: CsvRules,
  ) {
    super();
    this.speller = new RowSpeller(dialect, rules);
  }

  writeRow(row: Value): Value {
    const values = this.rules.valuesOf(row);
    return this.write.call(this.speller.spell(() => values.next()));
  }
}
export const WriterType = nativeType("writer", Writer, { module: "_csv", doc: "Writes rows as CSV data." });

export function csvTables(rules: CsvRules): MethodTable[] {
  return [
    dialectMethods(rules),
    iteratorMethods(ReaderType, {
      dialect: { get: (self) => self.dialect, isMember: true },
      line_num: { get: (self) => self.lineCount, isMember: true },
    }),
    methods(WriterType, {
      dialect: { get: (self) => self.dialect, isMember: true },
      writerow: {
        signature: "row, /",
        doc: "Writes some values as one record, and gives what the file's write gave.",
        call: (self, row) => self.writeRow(row),
      },
      writerows: {
        signature: "rows, /",
        doc: "Writes a record for each row.",
        call(self, rows) {
          forEach(rules.rowsOf(rows), (row) => self.writeRow(row));
          return None;
        },
      },
    }),
  ];
}

function dialectOf(model: Value | undefined, settings: PyDict): Dialect {
  const dialect = callUnpacked(DialectType, model === undefined ? [] : [model], settings);
  if (dialect instanceof Dialect) return dialect;
  throw typeError("a dialect is required");
}

/** CPython takes these arguments apart without naming the function. */
function subjectAndModel({ items }: PyTuple): [subject: Value, model: Value | undefined] {
  if (items.length === 0) throw typeError(" expected at least 1 argument, got 0");
  if (items.length > 2) throw typeError(` expected at most 2 arguments, got ${items.length}`);
  return [items[0], items[1]];
}

export function csvFunctions(rules: CsvRules): FunctionTable {
  return functions({
    reader: {
      signature: "*args, **settings",
      doc: "reader(lines, dialect='excel', /, **settings) gives an iterator of rows, each a list of fields.",
      call(args: PyTuple, settings: PyDict) {
        const [source, model] = subjectAndModel(args);
        return new Reader(rules.linesOf(source), dialectOf(model, settings), rules);
      },
    },
    writer: {
      signature: "*args, **settings",
      doc: "writer(file, dialect='excel', /, **settings) gives an object with writerow and writerows.",
      call(args: PyTuple, settings: PyDict) {
        const [file, model] = subjectAndModel(args);
        const write = findAttribute(file, "write");
        if (write === undefined || !isCallable(write)) throw typeError('argument 1 must have a "write" method');
        return new Writer(callee(write), dialectOf(model, settings), rules);
      },
    },
    register_dialect: {
      signature: "*args, **settings",
      doc: "register_dialect(name, dialect='excel', /, **settings) gives a name to some settings.",
      call(args: PyTuple, settings: PyDict) {
        const [name, model] = subjectAndModel(args);
        if (strValue(name) === undefined) throw typeError("dialect name must be a string");
        registeredDialects.set(name, dialectOf(model, settings));
        return None;
      },
    },
    unregister_dialect: {
      signature: "name",
      doc: "Forgets the dialect of a name.",
      call(name) {
        dialectNamed(name);
        registeredDialects.delete(name);
        return None;
      },
    },
    get_dialect: { signature: "name", doc: "The dialect of a name.", call: dialectNamed },
    list_dialects: {
      signature: "",
      doc: "The names of the dialects.",
      call: () => new PyList(collect(iterate(registeredDialects))),
    },
    field_size_limit: {
      signature: "new_limit=?",
      doc: "Gives the greatest length that a field may have when read, and sets another if there is one.",
      call(limit: Value | undefined) {
        const { size } = fieldLimit;
        if (limit !== undefined) fieldLimit.size = rules.limitOf(limit);
        return size;
      },
    },
  });
}

export function csvValues({ lastQuoting }: CsvRules): Record<string, Value> {
  const styles = Object.entries(Quoting).filter(([, style]) => style <= lastQuoting);
  return {
    ...Object.fromEntries(styles.map(([name, style]) => [`QUOTE_${name}`, style])),
    Dialect: DialectType,
    Error: CsvErrorType,
    _dialects: registeredDialects,
  };
}
