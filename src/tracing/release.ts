/**
 * A program can tell when its objects die. So just before a collection, the tracer lets go of all that it remembers.
 */

const releases: (() => void)[] = [];

export function onRelease(release: () => void): void {
  releases.push(release);
}

export function releaseAll(): void {
  for (const release of releases) release();
}

/** A place for something that holds the program's objects. It starts afresh at each collection. */
export function perishable<Held>(make: () => Held): { held: Held } {
  const place = { held: make() };
  onRelease(() => {
    place.held = make();
  });
  return place;
}
