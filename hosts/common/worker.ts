// The entry point of every web worker.
import { expose } from "comlink";
import { SCALAR_FUNCTIONS } from "../../functions/scalar";
import type { Snapshot } from "../../src/formula/sheet/snapshot";
import { analyseCompiled, type SheetOutcome, type SheetTask } from "../../src/jobs/sheet-analysis";
import type { SheetModel } from "../../src/tables/sheet-model";
import { SlopeService } from "../../src/jobs/slope-service";
import { callFunction } from "./call";

export class WorkerService extends SlopeService {
  analyseSheet(snapshot: Snapshot, model: SheetModel, task: SheetTask): SheetOutcome {
    return analyseCompiled(snapshot, model, task, SCALAR_FUNCTIONS);
  }

  calculate(id: string, values: unknown[]): unknown {
    return callFunction(id, values);
  }
}

expose(new WorkerService());
