import { form } from "../src/reliability/form";
import { readReliabilityModel } from "../src/tables/reliability";
import { finiteResult } from "./results";
import { SCALAR_FUNCTIONS } from "./scalar";

/**
 * Reliability index by FORM: the signed distance to the nearest point of g = 0 in standard normal space.
 * @customfunction FORM_BETA
 * @param g The limit state as text, such as "R-Q" or "c+sigma*TAN(RADIANS(phi))-tau". Failure is g < 0.
 * @param variables Table with the headers Name, Distribution, Mean, and SD or COV; optionally Min, Max, Nominal and Bias.
 * @param [correlation] Square matrix in the order of the random variables, or labelled. One triangle is enough.
 * @param [options] "correlation=nataf" treats the matrix as the variables' own correlation, and adjusts it.
 * @cancelable
 */
export function FORM_BETA(
  g: unknown,
  variables: unknown[][],
  correlation?: unknown[][],
  options?: unknown[][],
): number {
  return finiteResult(
    form(readReliabilityModel({ g, variables, correlation, options }, SCALAR_FUNCTIONS)).beta,
  );
}
