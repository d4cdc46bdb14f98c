import { wrap } from "comlink";
import { workerDeath, type WorkerHandle } from "../../src/jobs/worker";
import type { WorkerService } from "./worker";

export function spawnWebWorker(): WorkerHandle<WorkerService> {
  const worker = new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
  const death = new Promise<never>((_, reject) => {
    worker.addEventListener("error", ({ message }) =>
      reject(workerDeath(message || "it could not be loaded")),
    );
  });
  return { api: wrap<WorkerService>(worker), death, terminate: () => worker.terminate() };
}
