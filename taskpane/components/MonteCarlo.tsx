import { useRef, useState } from "preact/hooks";
import { type Progress, runSimulation } from "../../src/jobs/simulate";
import { CancelledError } from "../../src/jobs/worker";
import { estimateProportion } from "../../src/probability/statistics";
import { type SimulationReport, simulationSheet } from "../../src/reports/simulation-sheet";
import { readSimulation } from "../../src/tables/simulation";
import { formatCount } from "../../src/text";
import { formatDuration, formatNow, formatProbability } from "../format";
import { useAction } from "../hooks";
import type { Host } from "../host";
import type { PaneSettings } from "../settings";
import { addressesOf, readPickedRanges, slopeInputs } from "../slope-ranges";
import { writeSheet } from "../write-sheet";
import { Message } from "./Message";
import { RunResults } from "./RunResults";

type Run = Omit<SimulationReport, "listsEveryRealization">;

function ProgressView({ progress }: { progress?: Progress }) {
  if (!progress) return <p class="hint">Choosing circles and preparing fields…</p>;
  const { done, runs, failures, secondsLeft } = progress;
  const { estimate, isUpperBound } = estimateProportion(failures, done);
  return (
    <div class="progress">
      <progress aria-label="Realizations done" value={done} max={runs} />
      <span>
        {formatCount(done)} of {formatCount(runs)}
      </span>
      <span>{formatDuration(secondsLeft)} left</span>
      <strong>
        Pf so far {isUpperBound ? "< " : ""}
        {formatProbability(estimate)}
      </strong>
    </div>
  );
}

export function MonteCarlo({
  host,
  settings,
  isReady,
}: {
  host: Host;
  settings: PaneSettings;
  isReady: boolean;
}) {
  const [outcome, start] = useAction();
  const [running, setRunning] = useState<{ progress?: Progress }>();
  const [run, setRun] = useState<Run>();
  const [isWritten, setWritten] = useState(false);
  const controller = useRef<AbortController>();

  const write = async (finished: Run) => {
    const report = { ...finished, listsEveryRealization: settings.listsEveryRealization };
    const name = await writeSheet(host.workbook, simulationSheet(report));
    setWritten(true);
    return `The results are on the sheet "${name}".`;
  };

  const simulate = async () => {
    const { signal } = (controller.current = new AbortController());
    setRunning({});
    let finished: Run;
    try {
      const picked = await readPickedRanges(host.workbook);
      const inputs = slopeInputs(picked, settings.run);
      const onProgress = (progress: Progress) => setRunning({ progress });
      const result = await runSimulation(readSimulation(inputs), host.workers, { signal, onProgress });
      finished = { inputs, result, addresses: addressesOf(picked), date: formatNow() };
    } catch (error) {
      if (error instanceof CancelledError) return "Cancelled. Nothing was written.";
      throw error;
    } finally {
      setRunning(undefined);
    }
    setRun(finished);
    setWritten(false);
    return write(finished);
  };

  return (
    <>
      <div class="buttons">
        <button class="primary" disabled={!isReady || outcome.isBusy} onClick={() => start(simulate)}>
          Run
        </button>
        <button disabled={!running} onClick={() => controller.current?.abort()}>
          Cancel
        </button>
      </div>
      {running ? (
        <ProgressView {...running} />
      ) : (
        <Message {...outcome} value={outcome.isBusy ? "Writing the sheet…" : outcome.value} />
      )}
      {run && !isWritten && !outcome.isBusy && (
        <div class="buttons">
          <button onClick={() => start(() => write(run))}>Write the results again</button>
        </div>
      )}
      {run && !running && <RunResults key={run} host={host} result={run.result} />}
    </>
  );
}
