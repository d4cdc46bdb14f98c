import { createRequire } from "node:module";
import path from "node:path";
import { PROFILE, randomSoils } from "../test/support/purdue";
import { RANDOM_CHO_DRAINED, RANDOM_CHO_UNDRAINED, RANDOM_CHOWDHURY_XU } from "../test/support/slope-cases";
import { report } from "./report";

const RUNS = 200_000;
const purdue = (share) => ({ profile: PROFILE, soils: randomSoils(share) });

const CASES = [
  ["Purdue 1, halved COVs", purdue(0.5), "toe_max=20"],
  ["Purdue 1", purdue(1), "toe_max=20"],
  ["Purdue 1", purdue(1), "toe_max=20; crest_min=30"],
  ["Purdue 1", purdue(1), ""],
  ["Cho, undrained", RANDOM_CHO_UNDRAINED, "field=separable"],
  ["Cho, c and phi", RANDOM_CHO_DRAINED, "field=separable"],
  ["Chowdhury and Xu", RANDOM_CHOWDHURY_XU, ""],
];

/** The probabilistic cases, with more runs than the tests can afford. */
export async function published() {
  const { simulateSlope } = createRequire(path.resolve("package.json"))("./");
  for (const [name, inputs, options] of CASES) {
    const { pf, pfHigh, meanFs, sdFs } = await simulateSlope({
      ...inputs,
      options: `runs=${RUNS}; ${options}`,
    });
    report(
      `${name} ${options}`,
      `${pf.toFixed(4)} ± ${(pfHigh - pf).toFixed(4)}`,
      `FS ${meanFs.toFixed(3)}, SD ${sdFs.toFixed(3)}`,
    );
  }
}
