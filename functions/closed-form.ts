import { type BiasStatistics, closedFormBeta } from "../src/reliability/closed-form";
import { CORRELATION, COV, POSITIVE, readNumber, readOptionalNumber } from "../src/tables/values";
import { NoSolutionError } from "../src/errors";
import { normalCdf, normalQuantile } from "../src/probability/normal";
import { finiteResult } from "./results";

const SMALLEST_NUMBER = 1e-307;

function readStatistics(cells: Record<keyof BiasStatistics, unknown>): BiasStatistics {
  return {
    biasR: readNumber(cells.biasR, "biasR", POSITIVE),
    covBiasR: readNumber(cells.covBiasR, "covBiasR", COV),
    biasQ: readNumber(cells.biasQ, "biasQ", POSITIVE),
    covBiasQ: readNumber(cells.covBiasQ, "covBiasQ", COV),
    covRn: readOptionalNumber(cells.covRn, "covRn", COV) ?? 0,
    covQn: readOptionalNumber(cells.covQn, "covQn", COV) ?? 0,
    rhoR: readOptionalNumber(cells.rhoR, "rhoR", CORRELATION) ?? 0,
    rhoQ: readOptionalNumber(cells.rhoQ, "rhoQ", CORRELATION) ?? 0,
    rhoN: readOptionalNumber(cells.rhoN, "rhoN", CORRELATION) ?? 0,
  };
}

/**
 * Reliability index of one lognormal resistance against one lognormal load, in closed form (Bathurst 2020).
 * @customfunction BETA_CLOSEDFORM
 * @param Fn Nominal factor of safety: nominal resistance ÷ nominal load.
 * @param biasR Mean resistance bias: measured ÷ predicted.
 * @param covBiasR COV of the resistance bias, as a fraction.
 * @param biasQ Mean load bias: measured ÷ predicted.
 * @param covBiasQ COV of the load bias, as a fraction.
 * @param [covRn] COV of the nominal resistance: 0.1, 0.2 or 0.3 for high, typical or low understanding. Default 0.
 * @param [covQn] COV of the nominal load, chosen likewise. Default 0.
 * @param [rhoR] Correlation of the nominal resistance with its bias. Default 0.
 * @param [rhoQ] Correlation of the nominal load with its bias. Default 0.
 * @param [rhoN] Correlation of the nominal resistance with the nominal load. Default 0.
 */
export function BETA_CLOSEDFORM(
  Fn: unknown,
  biasR: unknown,
  covBiasR: unknown,
  biasQ: unknown,
  covBiasQ: unknown,
  covRn?: unknown,
  covQn?: unknown,
  rhoR?: unknown,
  rhoQ?: unknown,
  rhoN?: unknown,
): number {
  const nominalFs = readNumber(Fn, "Fn", POSITIVE);
  const statistics = readStatistics({ biasR, covBiasR, biasQ, covBiasQ, covRn, covQn, rhoR, rhoQ, rhoN });
  return finiteResult(closedFormBeta(nominalFs, statistics));
}

/**
 * Probability of failure for a reliability index: Φ(-β), accurate far into the tail.
 * @customfunction PF_FROM_BETA
 * @param beta Reliability index, up to 37.
 */
export function PF_FROM_BETA(beta: unknown): number {
  const pf = normalCdf(-readNumber(beta, "beta"));
  if (pf < SMALLEST_NUMBER)
    throw new NoSolutionError("beta: Pf is below 1E-307, the smallest number that a cell can hold.");
  return pf;
}

/**
 * Reliability index for a probability of failure: -Φ⁻¹(Pf), accurate far into the tail.
 * @customfunction BETA_FROM_PF
 * @param pf Probability of failure, between 0 and 1.
 */
export function BETA_FROM_PF(pf: unknown): number {
  const probability = readNumber(pf, "pf", { min: 0, max: 1, exclusive: true });
  if (probability === 1) throw new NoSolutionError("pf: a certain failure has no β.");
  return finiteResult(0 - normalQuantile(probability));
}
