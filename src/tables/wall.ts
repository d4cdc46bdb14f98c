import { InputError } from "../errors";
import type { BiasStatistics } from "../reliability/closed-form";
import { formatNumber } from "../text";
import { tanDegrees } from "../units";
import { GREATEST_BACKSLOPE } from "../walls/active-zone";
import { publishedBiases } from "../walls/published-biases";
import { LOAD_FACTORS, RESISTANCE_FACTORS } from "../walls/factors";
import type { ExternalDesign, InternalDesign, LimitState, Wall } from "../walls/model";
import { ASSUMED_UNIFORMITY, geosyntheticFstar } from "../walls/pullout";
import { isSteel } from "../walls/simplified-method";
import { isBlankOrZero, toGrid } from "./cells";
import { choiceOption, numberOption, type OptionValues, readOptions } from "./options";
import { scaleOf } from "./plausibility";
import { REINFORCEMENTS, UNIFORMITY } from "./reinforcement";
import { CORRELATION, COV, FRICTION_ANGLE, NOT_NEGATIVE, POSITIVE, UNIT_SYSTEMS } from "./values";

const positive = numberOption(POSITIVE);
const friction = numberOption({ ...FRICTION_ANGLE, exclusive: true });
const [cov, correlation] = [numberOption(COV), numberOption(CORRELATION)];

const WALL_KEYS = {
  units: choiceOption(UNIT_SYSTEMS),
  H: positive,
  L: positive,
  reinforcement: choiceOption(REINFORCEMENTS),
  phi: friction,
  gamma: positive,
  Cu: numberOption(UNIFORMITY),
  backslope: numberOption({ min: 0, max: GREATEST_BACKSLOPE, unit: "degrees" }),
  q_traffic: numberOption(NOT_NEGATIVE),
  q_dead: numberOption(NOT_NEGATIVE),
  phi_retained: friction,
  gamma_retained: positive,
  phi_foundation: friction,
  base_friction: friction,
  bearing_resistance: positive,
  bearing_service: positive,
  eccentricity_limit: numberOption({ ...POSITIVE, max: 0.5, hint: "It is a fraction of L." }),
  method: choiceOption({ simplified: [], stiffness: [] }),
  stress: choiceOption({ layer: [], band: [] }),
  facing_factor: numberOption({ ...POSITIVE, max: 1 }),
  batter_factor: positive,
  cohesion_factor: positive,
  pullout_model: choiceOption({ AASHTO: [], revised: [] }),
  lf_ev: positive,
  lf_ev_min: positive,
  lf_eh: positive,
  lf_eh_min: positive,
  lf_es: positive,
  lf_es_min: positive,
  lf_ls: positive,
  rf_rupture: positive,
  rf_pullout: positive,
  rf_sliding: positive,
  target_beta: numberOption({ min: 0, max: 10 }),
  bias_load: positive,
  cov_load: cov,
  rho_load: correlation,
  bias_rupture: positive,
  cov_rupture: cov,
  bias_pullout: positive,
  cov_pullout: cov,
  rho_pullout: correlation,
  cov_nominal: cov,
  rho_nominal: correlation,
};
export type WallValues = OptionValues<typeof WALL_KEYS>;

/** For the strength-redundant layers of a wall: Allen, Nowak and Bathurst (2005). */
const USUAL_TARGET_BETA = 2.33;
/** FHWA-NHI-10-024, on soil. */
const USUAL_ECCENTRICITY_LIMIT = 1 / 4;
/** A surcharge that weighs less than this fraction of the wall's height in soil is in another unit. */
const LEAST_SURCHARGE = 1e-3;

/** A header row above a row of values is turned into keys beside values. */
function asPairs(table: unknown): unknown {
  if (!Array.isArray(table)) return table;
  const rows = toGrid(table, "wall").filter((row) => !row.every(isBlankOrZero));
  if (rows.length !== 2 || rows[0].length < 4) return table;
  return rows[0].map((key, i) => [key, rows[1][i]]);
}

/** Options override the table, so that one table serves several formulas. */
export function readWallValues(table: unknown, options: unknown): WallValues {
  return { ...readOptions(asPairs(table), WALL_KEYS, "wall"), ...readOptions(options, WALL_KEYS) };
}

function required<Key extends keyof WallValues>(values: WallValues, key: Key): NonNullable<WallValues[Key]> {
  const value = values[key];
  if (value === undefined)
    throw new InputError(`wall: there is no "${key}". Add a row with that key and its value.`);
  return value;
}

function checkBackslope(backslope: number, key: string, phi: number): void {
  if (backslope > phi) {
    throw new InputError(
      `wall, backslope: ${formatNumber(backslope)} degrees is steeper than ${key} (${formatNumber(phi)}), so the fill cannot stand.`,
    );
  }
}

export function wallOf(values: WallValues): Wall {
  const { units = "SI", backslope = 0, q_traffic = 0, q_dead = 0 } = values;
  const [height, phi, unitWeight] = [
    required(values, "H"),
    required(values, "phi"),
    required(values, "gamma"),
  ];
  const scale = scaleOf(unitWeight, units, "wall, gamma");
  const retainedUnitWeight = values.gamma_retained ?? unitWeight;
  if (scaleOf(retainedUnitWeight, units, "wall, gamma_retained") !== scale)
    throw new InputError("wall, gamma_retained: give it in the unit of gamma.");
  for (const [key, q] of Object.entries({ q_traffic, q_dead })) {
    if (q > 0 && q < LEAST_SURCHARGE * unitWeight * height && units === "US")
      throw new InputError(
        `wall, ${key}: ${formatNumber(q)} looks like ksf, but gamma is in pcf. Use pounds or kips throughout.`,
      );
  }
  checkBackslope(backslope, values.phi_retained ? "phi_retained" : "phi", values.phi_retained ?? phi);
  const { EV, EH, ES, LS } = LOAD_FACTORS;
  return {
    units,
    scale,
    height,
    phi,
    unitWeight,
    retainedUnitWeight,
    backslope,
    length: required(values, "L"),
    reinforcement: required(values, "reinforcement"),
    traffic: q_traffic,
    deadSurcharge: q_dead,
    loadFactors: {
      EV: { max: values.lf_ev ?? EV.max, min: values.lf_ev_min ?? EV.min },
      EH: { max: values.lf_eh ?? EH.max, min: values.lf_eh_min ?? EH.min },
      ES: { max: values.lf_es ?? ES.max, min: values.lf_es_min ?? ES.min },
      LS: values.lf_ls ?? LS.max,
    },
  };
}

function statisticsOf(values: WallValues, state: LimitState): BiasStatistics | undefined {
  const { load, nominalCov, ...published } = publishedBiases(
    required(values, "reinforcement"),
    values.method ?? "simplified",
  );
  const [biasQ, covBiasQ] = [values.bias_load ?? load.bias, values.cov_load ?? load.cov];
  const biasR = values[`bias_${state}`] ?? published[state].bias;
  const covBiasR = values[`cov_${state}`] ?? published[state].cov;
  if (biasQ === undefined || covBiasQ === undefined || biasR === undefined || covBiasR === undefined)
    return undefined;
  const covQn = values.cov_nominal ?? nominalCov;
  const common = { biasR, covBiasR, biasQ, covBiasQ, covQn, rhoQ: values.rho_load ?? load.rho };
  // Strength is prescribed, not estimated. Pullout shares φ with the load, and -1 is the safe bound of that.
  return state === "rupture"
    ? { ...common, covRn: 0, rhoR: 0, rhoN: 0 }
    : {
        ...common,
        covRn: covQn,
        rhoR: values.rho_pullout ?? published.pullout.rho,
        rhoN: values.rho_nominal ?? -1,
      };
}

export function internalDesignOf(values: WallValues): InternalDesign {
  const {
    method = "simplified",
    pullout_model = "AASHTO",
    facing_factor = 1,
    batter_factor = 1,
    cohesion_factor = 1,
  } = values;
  const reinforcement = required(values, "reinforcement");
  if (pullout_model === "revised" && reinforcement !== "steel grid")
    throw new InputError("wall, pullout_model: the revised model is for steel grids only.");
  return {
    method,
    stress: values.stress ?? "layer",
    influenceFactor: facing_factor * batter_factor * cohesion_factor,
    uniformity: values.Cu ?? ASSUMED_UNIFORMITY,
    pulloutModel: pullout_model,
    resistanceFactors: {
      rupture: values.rf_rupture ?? RESISTANCE_FACTORS.rupture[reinforcement],
      pullout: values.rf_pullout ?? RESISTANCE_FACTORS.pullout,
    },
    statistics: { rupture: statisticsOf(values, "rupture"), pullout: statisticsOf(values, "pullout") },
    biasIsOfRevisedModel: reinforcement === "steel grid" && values.bias_pullout === undefined,
    hasOwnLoadStatistics: values.bias_load !== undefined,
    targetBeta: values.target_beta ?? USUAL_TARGET_BETA,
  };
}

/** Whether the table says anything that only the external checks use. */
export function describesExternal(values: WallValues): boolean {
  const { phi_retained, phi_foundation, base_friction, bearing_resistance, bearing_service } = values;
  return [phi_retained, phi_foundation, base_friction, bearing_resistance, bearing_service].some(Boolean);
}

export function externalDesignOf(values: WallValues): ExternalDesign {
  const phi = required(values, "phi");
  // A sheet of geosynthetic is a plane that the block can slide on.
  const inFill = isSteel(required(values, "reinforcement")) ? tanDegrees(phi) : geosyntheticFstar(phi);
  required(values, "gamma_retained");
  return {
    retainedPhi: required(values, "phi_retained"),
    baseFriction: values.base_friction
      ? tanDegrees(values.base_friction)
      : Math.min(inFill, tanDegrees(required(values, "phi_foundation"))),
    slidingFactor: values.rf_sliding ?? RESISTANCE_FACTORS.sliding,
    eccentricityLimit: values.eccentricity_limit ?? USUAL_ECCENTRICITY_LIMIT,
    bearing: { strength: values.bearing_resistance, service: values.bearing_service },
  };
}
