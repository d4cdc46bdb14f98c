import { useState } from "preact/hooks";
import { useEventCount, useTask } from "../hooks";
import type { Host } from "../host";
import type { PaneSettings } from "../settings";
import { restore } from "../sheet-analysis/journal";
import { CellError } from "./CellError";
import { Cautions, Message } from "./Message";
import { SheetAnalysisView } from "./SheetAnalysisView";
import { SlopeView } from "./SlopeView";
import { WallsView } from "./WallsView";

const VIEWS = ["Examples and slopes", "Analyse this sheet", "Walls"];

export function App({ host, storedSettings }: { host: Host; storedSettings: PaneSettings }) {
  const [revision, refresh] = useEventCount((listener) => host.workbook.onChange(listener));
  const [shown, show] = useState(0);
  const { value: recovered = [], error } = useTask(() => restore(host.workbook, "trial"), []);
  const recovery = `An analysis was interrupted, and its inputs have been put back: ${recovered.join("; ")}.`;
  // The views that run analyses stay mounted, so that a run goes on while another is shown.
  return (
    <>
      <nav>
        {VIEWS.map((title, i) => (
          <button key={title} aria-pressed={i === shown} onClick={() => show(i)}>
            {title}
          </button>
        ))}
      </nav>
      <main>
        <Cautions texts={recovered.length > 0 ? [recovery] : []} />
        <Message error={error && `The inputs of an interrupted analysis could not be put back. ${error}`} />
        <div hidden={shown !== 0}>
          <SlopeView host={host} storedSettings={storedSettings} revision={revision} refresh={refresh} />
        </div>
        <div hidden={shown !== 1}>
          <SheetAnalysisView host={host} revision={revision} refresh={refresh} />
        </div>
        {shown === 2 && <WallsView workbook={host.workbook} revision={revision} refresh={refresh} />}
      </main>
      <CellError host={host} revision={revision} />
    </>
  );
}
