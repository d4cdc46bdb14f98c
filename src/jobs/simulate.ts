import { LANES } from "../slopes/simulation/layout";
import type { Block } from "../slopes/simulation/simulator";
import { countFailures, type SimulationResult, summarise } from "../slopes/simulation/summary";
import type { SimulationRequest } from "../tables/simulation";
import type { SlopeService } from "./slope-service";
import { type SpawnWorker, watch, type WorkerHandle } from "./worker";

export interface Progress {
  done: number;
  runs: number;
  failures: number;
  secondsLeft: number;
}

export interface RunControls {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface WorkerSource {
  spawn: SpawnWorker<SlopeService>;
  cores: number;
}

/** Each worker holds a copy of the slices, so more than this gain little and cost memory. */
const MOST_DEFAULT_WORKERS = 8;
/** Blocks are sized to take about this long: short enough for smooth progress, long against a message. */
const BLOCK_MILLISECONDS = 80;

async function runOn(
  workers: WorkerHandle<SlopeService>[],
  request: SimulationRequest,
  controls: RunControls,
) {
  const { runs } = request.settings;
  const plan = await workers[0].api.plan(request);
  const [facts] = await Promise.all(workers.map(({ api }) => api.load(plan)));
  const all: Block = {
    fs: new Float64Array(runs),
    circle: new Int32Array(runs),
    clamped: new Float64Array(facts.quantities.length),
    unconverged: 0,
  };
  const started = performance.now();
  let [next, done, failures] = [0, 0, 0];

  const feed = async ({ api }: WorkerHandle<SlopeService>) => {
    for (let wanted = LANES; next < runs;) {
      const first = next;
      const fairShare = (runs - first) / workers.length;
      const count = Math.min(runs - first, LANES * Math.ceil(Math.min(wanted, fairShare) / LANES));
      next += count;
      const asked = performance.now();
      const block = await api.run(first, count);
      wanted = Math.min(4 * count, (count * BLOCK_MILLISECONDS) / (performance.now() - asked));

      all.fs.set(block.fs, first);
      all.circle.set(block.circle, first);
      block.clamped.forEach((clamped, i) => (all.clamped[i] += clamped));
      all.unconverged += block.unconverged;
      done += count;
      failures += countFailures(block.fs);
      const secondsLeft = ((performance.now() - started) / 1000 / done) * (runs - done);
      if (!controls.signal?.aborted) controls.onProgress?.({ done, runs, failures, secondsLeft });
    }
  };
  await Promise.all(workers.map(feed));
  return summarise(plan, facts, all);
}

/** Runs a Monte Carlo analysis in a pool of workers. The result does not depend on how many there are. */
export async function runSimulation(
  request: SimulationRequest,
  source: WorkerSource,
  controls: RunControls = {},
): Promise<SimulationResult> {
  const wanted = request.workers ?? Math.min(source.cores, MOST_DEFAULT_WORKERS);
  const count = Math.max(1, Math.min(wanted, Math.ceil(request.settings.runs / LANES)));
  const workers: WorkerHandle<SlopeService>[] = [];
  try {
    while (workers.length < count) workers.push(source.spawn());
    return await watch(runOn(workers, request, controls), workers, controls.signal);
  } finally {
    for (const worker of workers) worker.terminate();
  }
}
