// Many tests start whole processes, which a busy machine can hold up for longer than the usual five seconds.
export default { test: { testTimeout: 60_000 } };
