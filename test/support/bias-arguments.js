const column = (values) => values.map((value) => [value]);

/** Constructed, with ties among both the predicted values and the biases. */
export const MEASURED = column([18, 25.2, 19.8, 37.5, 36, 58, 41, 70.2, 66, 84, 71, 101, 80, 118, 99, 126]);
export const PREDICTED = column([12, 18, 18, 25, 31, 40, 44, 52, 60, 60, 75, 88, 95, 110, 124, 140]);

/** Arguments that each function of measured data accepts. */
export const BIAS_ARGUMENTS = {
  RF_CLOSEDFORM: [2.33, 1.35, 0.99, 0.4, 0.89, 0.44, 0.1, 0.1, -0.2, 0.1, 0.3],
  RF_CLOSEDFORM_CHECK: [2.33, 1.35, 0.99, 0.4, 0.89, 0.44, 0.1, 0.1, -0.2, 0.1, 0.3, [["runs=20000"]]],
  LOAD_FACTOR: [0.89, 0.44, 0.03, "lognormal"],
  BIAS_STATISTICS: [MEASURED, PREDICTED, [["significance=0.05"]]],
  BIAS_FIT: [MEASURED, PREDICTED, "lognormal", "lower", [["tail=0.5"]]],
  BIAS_STEP: [MEASURED, PREDICTED, [["min_group=4"]]],
  BIAS_LOAD_FACTOR: [MEASURED, PREDICTED, 0.1, [["tail=0.5"]]],
  PAST_PRACTICE: [1.5, 1.35, 0.4, 0.99, 0.4, 0.89, 0.44, 1.2, 0.4],
};
