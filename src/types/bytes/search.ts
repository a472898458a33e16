/** Finding bytes among bytes. A range is `start` up to `end`, already within the data. */

export function matchesAt(data: Uint8Array, part: Uint8Array, position: number): boolean {
  return matchLength(data, part, position) === part.length;
}

function matchLength(data: Uint8Array, part: Uint8Array, position: number): number {
  let length = 0;
  while (length < part.length && data[position + length] === part[length]) length++;
  return length;
}

/** Knuth, Morris and Pratt's search, which never looks at a byte of the data twice. */
function findLinearly(data: Uint8Array, part: Uint8Array): number {
  // For each prefix of the part, the longest shorter one that also ends it.
  const borders = new Int32Array(part.length);
  const extended = (matched: number, byte: number): number => {
    let length = matched;
    while (length > 0 && part[length] !== byte) length = borders[length - 1];
    return part[length] === byte ? length + 1 : 0;
  };
  for (let i = 1; i < part.length; i++) borders[i] = extended(borders[i - 1], part[i]);
  for (let i = 0, matched = 0; i < data.length; i++) {
    matched = extended(matched, data[i]);
    if (matched === part.length) return i + 1 - matched;
  }
  return -1;
}

/** Whether near misses are making the simple search quadratic. */
function isWasteful(compared: number, tried: number, part: Uint8Array): boolean {
  return compared > 8 * (tried + part.length);
}

export function findFirst(data: Uint8Array, part: Uint8Array, start: number, end: number): number {
  const last = end - part.length;
  if (part.length === 0) return start <= last ? start : -1;
  for (let position = start, compared = 0; position <= last; position++) {
    if (data[position] !== part[0]) continue;
    const length = matchLength(data, part, position);
    if (length === part.length) return position;
    compared += length;
    if (isWasteful(compared, position - start, part)) {
      const found = findLinearly(data.subarray(position, end), part);
      return found < 0 ? -1 : position + found;
    }
  }
  return -1;
}

export function findLast(data: Uint8Array, part: Uint8Array, start: number, end: number): number {
  const last = end - part.length;
  for (let position = last, compared = 0; position >= start; position--) {
    const length = matchLength(data, part, position);
    if (length === part.length) return position;
    compared += length;
    if (isWasteful(compared, last - position, part)) {
      const found = findLinearly(data.slice(start, position + part.length).reverse(), part.toReversed());
      return found < 0 ? -1 : position - found;
    }
  }
  return -1;
}

export function countOccurrences(data: Uint8Array, part: Uint8Array, start: number, end: number): number {
  if (part.length === 0) return Math.max(end - start + 1, 0);
  let count = 0;
  for (let at = findFirst(data, part, start, end); at >= 0; at = findFirst(data, part, at + part.length, end)) count++;
  return count;
}

/** Negative, zero or positive. */
export function orderBytes(left: Uint8Array, right: Uint8Array): number {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) if (left[i] !== right[i]) return left[i] - right[i];
  return left.length - right.length;
}

export function sameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && matchesAt(left, right, 0);
}
