/** Prints one figure, with the target that it is held to if it has one. */
export function report(measure, value, target = "") {
  console.log(`  ${measure.padEnd(66)} ${String(value).padStart(18)}  ${target}`);
}

/** The work's result, with its wall and CPU seconds. */
export async function timed(work) {
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(cpu);
  return { result, seconds: (performance.now() - wall) / 1000, cpuSeconds: (user + system) / 1e6 };
}
