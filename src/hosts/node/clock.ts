export function monotonicTime(): number {
  return Number(process.hrtime.bigint()) / 1e9;
}

/** `Date` counts only milliseconds, so the finer clock fills in for as long as the two agree. */
export function wallTime(): number {
  const coarse = Date.now() / 1000;
  const fine = (performance.timeOrigin + performance.now()) / 1000;
  return Math.abs(fine - coarse) < 0.005 ? fine : coarse;
}

export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
