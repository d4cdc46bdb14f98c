// The entry point of every web worker.
import { expose } from "comlink";
import { SlopeService } from "../../src/jobs/slope-service";
import { callFunction } from "./call";

export class WorkerService extends SlopeService {
  calculate(id: string, values: unknown[]): unknown {
    return callFunction(id, values);
  }
}

expose(new WorkerService());
