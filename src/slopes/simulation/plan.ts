import { analyseSlope, cautionsOf, slipSurfaceOf } from "../analysis";
import type { Arc, Circle, SlopeModel } from "../model";
import type { SimulationSettings } from "./settings";
import { chooseCircles } from "./trial-circles";

/** All that a worker needs to calculate any realization, as plain data. */
export interface SimulationPlan {
  model: SlopeModel;
  settings: SimulationSettings;
  /** With every property at its mean, and every load at its nominal value. */
  nominalFs: number;
  nominalSurface: Arc;
  /** The first is the critical circle of that nominal slope. */
  circles: Arc[];
  cautions: string[];
}

export function planSimulation(
  model: SlopeModel,
  settings: SimulationSettings,
  circle?: Circle,
): SimulationPlan {
  const nominal = analyseSlope(model, settings.method, circle);
  return {
    model,
    settings,
    nominalFs: nominal.fs,
    nominalSurface: slipSurfaceOf(nominal),
    circles: settings.search === "fixed" ? [nominal.arc] : chooseCircles(nominal, settings.circles),
    cautions: cautionsOf(nominal).map(({ text }) => text),
  };
}
