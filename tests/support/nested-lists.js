/** A model of NumPy's indexing and broadcasting on nested lists, written for plainness and with no strides. */

export const build = (shape, itemAt, index = []) =>
  index.length === shape.length
    ? itemAt(index)
    : Array.from({ length: shape[index.length] }, (_, place) => build(shape, itemAt, [...index, place]));

/** An array is its shape and its nested items, since an empty list hides the lengths inside it. */
export const modelOf = (shape, itemAt) => ({ shape, items: build(shape, itemAt) });
export const itemOf = ({ items }, index) => index.reduce((list, place) => list[place], items);

export function numbered(shape, first = 0) {
  let next = first;
  return modelOf(shape, () => next++);
}

export function indicesOf(shape) {
  const all = [];
  build(shape, (index) => all.push(index));
  return all;
}

/** Undefined if the shapes do not agree. */
export function broadcastShape(shapes) {
  const count = Math.max(0, ...shapes.map((shape) => shape.length));
  const choices = Array.from({ length: count }, (_, axis) => {
    const lengths = shapes.map((shape) => shape[axis - count + shape.length] ?? 1);
    return [...new Set(lengths.filter((length) => length !== 1))];
  });
  return choices.some((lengths) => lengths.length > 1) ? undefined : choices.map(([length = 1]) => length);
}

export function broadcastItem(array, index) {
  const own = index.slice(index.length - array.shape.length);
  return itemOf(
    array,
    own.map((place, axis) => (array.shape[axis] === 1 ? 0 : place)),
  );
}

function placesOfSlice({ start, stop, step }, length) {
  const [low, high] = step > 0 ? [0, length] : [-1, length - 1];
  const clamped = (bound) => Math.min(Math.max(bound < 0 ? bound + length : bound, low), high);
  const [from, to] = step > 0 ? [low, high] : [high, low];
  const end = stop === null ? to : clamped(stop);
  const places = [];
  for (let place = start === null ? from : clamped(start); (end - place) * step > 0; place += step) places.push(place);
  return places;
}

/** A mask stands for the indices of its true items, and an integer for an array with no axes. */
function pickersOf(entry) {
  if (entry.kind === "integer") return [modelOf([], () => entry.value)];
  if (entry.kind === "array") return [entry.value];
  const found = indicesOf(entry.value.shape).filter((index) => itemOf(entry.value, index));
  return entry.value.shape.map((_, axis) => modelOf([found.length], ([number]) => found[number][axis]));
}

/**
 * For each item that a subscript gives, its index in the source. Undefined if the subscript's arrays do not broadcast.
 * The entries cover every axis, and an ellipsis says how many it covers.
 */
export function selection(shape, entries) {
  const lines = [];
  const pickers = [];
  const picks = entries.map(({ kind }) => ["integer", "array", "mask"].includes(kind));
  let [axis, insertion] = [0, undefined];
  const addLine = (slice) => lines.push({ axis, places: placesOfSlice(slice, shape[axis++]) });
  for (const [number, entry] of entries.entries()) {
    if (picks[number]) {
      insertion ??= lines.length;
      for (const array of pickersOf(entry)) pickers.push({ axis: axis++, array });
    } else if (entry.kind === "new axis") lines.push({ places: [0] });
    else if (entry.kind === "slice") addLine(entry.value);
    else for (let left = entry.value; left > 0; left--) addLine({ start: null, stop: null, step: 1 });
  }
  const picked = broadcastShape(pickers.map(({ array }) => array.shape));
  if (picked === undefined) return undefined;
  if (!picks.slice(picks.indexOf(true), picks.lastIndexOf(true)).every(Boolean) || pickers.length === 0) insertion = 0;
  return modelOf(lines.map(({ places }) => places.length).toSpliced(insertion, 0, ...picked), (index) => {
    const source = [];
    for (const [number, place] of index.toSpliced(insertion, picked.length).entries()) {
      if (lines[number].axis !== undefined) source[lines[number].axis] = lines[number].places[place];
    }
    for (const { axis, array } of pickers) {
      source[axis] =
        (broadcastItem(array, index.slice(insertion, insertion + picked.length)) + shape[axis]) % shape[axis];
    }
    return source;
  });
}
