import { InputError } from "../errors";
import type { Circle, SlopeModel } from "../slopes/model";
import { DEFAULT_SETTINGS, type SimulationSettings } from "../slopes/simulation/settings";
import { readCircle, readSlope, type SlopeInputs } from "./slope";

export interface SimulationRequest {
  model: SlopeModel;
  settings: SimulationSettings;
  /** The one circle to use in every realization, if the user gave one. */
  circle?: Circle;
  workers?: number;
}

export function readSimulation(inputs: SlopeInputs): SimulationRequest {
  const { model, options } = readSlope(inputs);
  const circle = readCircle(inputs.circle);
  const given = { ...DEFAULT_SETTINGS, search: circle ? "fixed" : DEFAULT_SETTINGS.search, ...options };
  const { runs, seed, method, search, sampling, field, circles, cell, workers } = given;
  if (method === "Ordinary") throw new InputError("options, method: a simulation uses Bishop or Spencer.");
  if (circle && search === "overall") {
    throw new InputError(
      "options, search: an overall search cannot keep to a given circle. Leave one of them out.",
    );
  }
  return { model, settings: { runs, seed, method, search, sampling, field, circles, cell }, circle, workers };
}
