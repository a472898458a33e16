// Many tests start whole processes, which a busy machine can hold up for longer than the usual five seconds.
const patience = { testTimeout: 60_000, hookTimeout: 120_000 };

/**
 * The tests in `tests/browser` need Chromium, and those in `tests/package` install it afresh, so they run apart. They
 * depend on a browser's timing and on downloads, so each gets a second try.
 */
export default ({ mode }) => ({
  test:
    mode === "test"
      ? { ...patience, include: ["tests/**/*.test.js"], exclude: ["tests/{browser,package}/**"] }
      : { ...patience, testTimeout: 180_000, retry: 1, include: [`tests/${mode}/**/*.test.js`] },
});
