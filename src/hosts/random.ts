const MOST_BYTES_AT_ONCE = 65536;

/** `Host.fillRandom` for any platform that has Web Crypto. */
export function fillRandom(target: Uint8Array): void {
  for (let start = 0; start < target.length; start += MOST_BYTES_AT_ONCE) {
    const part = new Uint8Array(Math.min(MOST_BYTES_AT_ONCE, target.length - start));
    target.set(crypto.getRandomValues(part), start);
  }
}
