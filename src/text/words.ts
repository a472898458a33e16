/** A compact way to write a long list of names. */

export function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}
