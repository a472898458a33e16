/** Objects tend to repeat their keys, in the same order. Those that do share one array of them. */
import { dictOf, PyDict } from "../../runtime/dict.ts";
import type { Value } from "../../runtime/object.ts";
import { flatten } from "../../types/str/building.ts";

const MOST_KEYS = 32;
const MOST_SHAPES = 5000;
/** A key that a document spells just as it is, and that is short enough to keep. */
const PLAIN_KEY = /^[ !#-[\]-~]{0,64}$/;

/** The keys of an object, as far as it has been read. */
export class Shape {
  /** The shape that last followed this one. */
  expected: Shape | undefined = undefined;
  private followers: Map<string, Shape> | undefined = undefined;

  constructor(
    readonly keys: string[],
    /** The last key and its closing quote. It is empty in a shape that belongs to one object, and grows with it. */
    readonly spelling: string,
  ) {}

  with(key: string): Shape {
    if (this.spelling === "") {
      this.keys.push(key);
      return this;
    }
    this.expected = this.followers?.get(key) ?? this.newFollower(key);
    return this.expected ?? new Shape([...this.keys, key], "");
  }

  toDict(values: Value[]): PyDict {
    return this.spelling === "" ? dictOf(this.keys.map((key, i) => [key, values[i]])) : new PyDict(this.keys, values);
  }

  private newFollower(key: string): Shape | undefined {
    if (this.keys.length === MOST_KEYS || shapes.count >= MOST_SHAPES) return undefined;
    if (!PLAIN_KEY.test(key) || this.keys.includes(key)) return undefined;
    shapes.count++;
    // The key itself may be a view of the whole document, which it would keep alive.
    const spelling = flatten(`${key}"`);
    const follower = new Shape([...this.keys, spelling.slice(0, -1)], spelling);
    this.followers ??= new Map();
    this.followers.set(follower.keys[this.keys.length], follower);
    return follower;
  }
}

const shapes = { count: 0, empty: new Shape([], "{") };

export function emptyShape(): Shape {
  return shapes.empty;
}
