/** The tables that `scripts/build-character-database.js` writes. */
import { PyObject } from "../../runtime/object.ts";
import { fromCodePoint, fromHostText } from "../../runtime/strings.ts";
import { codeAt, isAscii, isSurrogate, nextOffset } from "../../types/str/characters.ts";
import { readUnicodeTable } from "../../types/str/unicode-data.ts";

/** One property of every code point: where each run of equal values starts, and that value. */
interface Runs<Item> {
  readonly starts: readonly number[];
  readonly values: readonly Item[];
}

interface SharedTables {
  readonly category: Runs<string>;
  readonly bidirectional: Runs<string>;
  readonly mirrored: Runs<number>;
}

interface Tables extends SharedTables {
  readonly combining: Runs<number>;
  readonly decomposition: Runs<string>;
  readonly digit: Runs<number | null>;
  readonly numeric: Runs<number | null>;
  readonly width: Runs<string>;
  readonly sequences: readonly (readonly [name: string, codes: readonly number[]])[];
}

interface OldTables extends SharedTables {
  /** The canonical decompositions that later versions corrected. */
  readonly decompositions: readonly (readonly [code: number, original: number])[];
}

const loaded: { current?: Tables; old?: OldTables } = {};

export function currentTables(): Tables {
  const tables: Tables = loaded.current ?? JSON.parse(readUnicodeTable("database.json"));
  loaded.current = tables;
  return tables;
}

function oldTables(): OldTables {
  const tables: OldTables = loaded.old ?? JSON.parse(readUnicodeTable("database-3.2.0.json"));
  loaded.old = tables;
  return tables;
}

export function valueAt<Item>({ starts, values }: Runs<Item>, code: number): Item {
  let low = 0;
  for (let high = starts.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= code) low = middle;
    else high = middle;
  }
  return values[low];
}

/** One version of the database: the current one, or 3.2.0, on which international domain names are defined. */
export class Database extends PyObject {
  constructor(readonly isOld: boolean) {
    super();
  }

  get tables(): SharedTables {
    return this.isOld ? oldTables() : currentTables();
  }

  /** Whether a code point was assigned only after this version. */
  predates(code: number): boolean {
    return this.isOld && valueAt(oldTables().category, code) === "Cn";
  }

  /**
   * The platform knows a later Unicode, but the forms of assigned characters never change.
   * So it is given only the stretches between code points that this version leaves alone.
   */
  normalize(form: string, text: string): string {
    if (isAscii(text)) return text;
    const { category } = this.tables;
    const originals = new Map(this.isOld ? oldTables().decompositions : []);
    let result = "";
    let stretch = "";
    for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
      const code = codeAt(text, offset);
      if (code < 0x378 || !(isSurrogate(code) || valueAt(category, code) === "Cn")) {
        stretch += String.fromCodePoint(originals.get(code) ?? code);
        continue;
      }
      result += fromHostText(stretch.normalize(form)) + fromCodePoint(code);
      stretch = "";
    }
    return result + fromHostText(stretch.normalize(form));
  }
}
