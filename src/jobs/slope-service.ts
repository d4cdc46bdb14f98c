import { analyseSlope, cautionsOf, slipSurfaceOf } from "../slopes/analysis";
import type { Arc, Circle, MethodName, SlopeModel } from "../slopes/model";
import { planSimulation, type SimulationPlan } from "../slopes/simulation/plan";
import { realizedField, type RealizedField } from "../slopes/simulation/realization";
import { type Block, Simulator } from "../slopes/simulation/simulator";
import type { WorkloadFacts } from "../slopes/simulation/summary";
import type { SimulationRequest } from "../tables/simulation";

export interface SlopePreview {
  fs: number;
  surface: Arc;
  cautions: string[];
}

/** The slope calculations that a worker offers. */
export class SlopeService {
  private simulator: Simulator | undefined;

  preview(model: SlopeModel, method: MethodName, circle?: Circle): SlopePreview {
    const result = analyseSlope(model, method, circle);
    return {
      fs: result.fs,
      surface: slipSurfaceOf(result),
      cautions: cautionsOf(result).map(({ text }) => text),
    };
  }

  plan({ model, settings, circle }: SimulationRequest): SimulationPlan {
    return planSimulation(model, settings, circle);
  }

  /** Prepares for `run`. */
  async load(plan: SimulationPlan): Promise<WorkloadFacts> {
    const { workload, kernel } = (this.simulator = await Simulator.create(plan));
    return {
      kernel: kernel.name,
      cellSize: workload.grid.size,
      cells: workload.cells.length,
      quantities: workload.slots.quantities.map(({ label, count, spread }) => ({
        label,
        count,
        varies: spread > 0,
      })),
    };
  }

  run(first: number, count: number): Block {
    if (!this.simulator) throw new Error("No plan has been loaded.");
    return this.simulator.run(first, count);
  }

  async field(plan: SimulationPlan, realization: number): Promise<RealizedField> {
    return realizedField(await Simulator.create(plan), realization);
  }
}
