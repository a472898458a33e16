/** The built package, loaded by Node itself as a user's program would load it. */
export const PACKAGE_URL = new URL("../../dist/index.js", import.meta.url).href;
export const amphis = await import(/* @vite-ignore */ PACKAGE_URL);

/** The error with which a promise rejects. */
export function failureOf(promise) {
  return promise.then(
    (result) => {
      throw new Error(`it succeeded, with ${result?.value}`);
    },
    (error) => error,
  );
}
