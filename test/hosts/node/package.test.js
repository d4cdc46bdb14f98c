// The built package, with real worker threads.
import { execFileSync } from "node:child_process";
import { DECLARATIONS } from "../../../functions/declarations";
import { version } from "../../../package.json";
import { ROOT } from "../../../scripts/project";
import { PROFILE, randomSoils, soilsTable } from "../../support/purdue";
import { RANDOM_CHO_DRAINED, RANDOM_CHO_UNDRAINED, RANDOM_CHOWDHURY_XU } from "../../support/slope-cases";

const { simulateSlope } = require("../../../dist/node");

test.each([
  ["commonjs", 'const geobeta = require("geobeta");'],
  ["module", 'import * as geobeta from "geobeta";'],
])("a %s program gets every function under its worksheet name, and ends by itself", (type, load) => {
  const inputs = JSON.stringify({ profile: PROFILE, soils: randomSoils(), options: "runs=20; circles=50" });
  const program = `${load} geobeta.simulateSlope(${inputs}).then(({ runs }) => console.log(JSON.stringify([Object.keys(geobeta), geobeta.KA(30, null), runs])));`;
  const [names, ka, runs] = JSON.parse(
    execFileSync(process.execPath, [`--input-type=${type}`, "-e", program], { cwd: ROOT }),
  );
  expect(names).toEqual(expect.arrayContaining(DECLARATIONS.map(({ id }) => id)));
  expect([ka, runs]).toEqual([expect.closeTo(1 / 3, 12), 20]);
});

test.each(["", "sampling=latin", "method=Spencer"])(
  "a seed gives the same result on any number of workers: %s",
  async (more) => {
    const run = (options) =>
      simulateSlope({
        profile: PROFILE,
        soils: randomSoils(),
        options: `runs=1001; circles=400; ${more}; ${options}`,
      });
    const one = await run("seed=7; workers=1");
    expect(await run("seed=7; workers=3")).toEqual(one);
    expect((await run("seed=8")).meanFs).not.toBe(one.meanFs);
    expect(one).toMatchObject({ runs: 1001, circles: 400, seed: 7, version, pf: one.failures / 1001 });
  },
);

test("with no failures, Pf is an upper bound and not zero", async () => {
  const result = await simulateSlope({
    profile: PROFILE,
    soils: randomSoils(0.05),
    options: "runs=1000; circles=200",
  });
  expect(result).toMatchObject({
    failures: 0,
    pfIsUpperBound: true,
    pfLow: 0,
    pf: expect.closeTo(0.003, 4),
    beta: expect.closeTo(2.75, 2),
  });
  expect(result.notes.join()).toMatch("upper bound");
});

test("errors keep their messages, from this thread or a worker", async () => {
  await expect(simulateSlope({ profile: PROFILE, soils: soilsTable(), options: "run=5" })).rejects.toThrow(
    'Did you mean "runs"?',
  );
  await expect(
    simulateSlope({ profile: PROFILE, soils: soilsTable(), circle: [[25, 40, 5]] }),
  ).rejects.toThrow("misses the slope");
});

describe("published probabilities", () => {
  /** The references allow 15% for the grid and the set of circles, and this run has sampling error too. */
  function expectPf({ pf, runs }, low, high = low) {
    const twoErrors = 2 * Math.sqrt(pf / runs);
    expect(pf).toBeGreaterThan(0.85 * low - twoErrors);
    expect(pf).toBeLessThan(1.15 * high + twoErrors);
  }

  test.each([
    ["halved COVs, to the toe", 0.5, "toe_max=20; runs=100000", [0.0007, 0.0011], 1.32, 0.101],
    ["stated COVs, from the crest to the toe", 1, "toe_max=20; crest_min=30", [0.067], 1.29, 0.197],
    ["stated COVs, all circles", 1, "", [0.11, 0.12], 1.25, 0.25],
  ])("Purdue example 1 as recomputed: %s", async (_, share, options, pf, mean, sd) => {
    const result = await simulateSlope({ profile: PROFILE, soils: randomSoils(share), options });
    expectPf(result, ...pf);
    expect(result.meanFs).toBeNear(mean, 0.015);
    expect(result.sdFs).toBeNear(sd, "8%");
  });

  // docs/verification.md explains the difference.
  test("Purdue example 1 with toe_max alone exceeds the recomputed Pf by its slips in the lower face", async () => {
    const result = await simulateSlope({ profile: PROFILE, soils: randomSoils(), options: "toe_max=20" });
    const { fs, criticalCircle, plan, runs } = result;
    const reachingTheCrest = fs.filter(
      (value, i) => value < 1 && plan.circles[criticalCircle[i]].right >= 30,
    );
    expectPf({ pf: reachingTheCrest.length / runs, runs }, 0.067);
    expect(result.pfLow).toBeGreaterThan(0.067);
    expect(result.meanFs).toBeNear(1.29, 0.015);
    expect(result.sdFs).toBeNear(0.197, "8%");
  });

  test.each([
    ["undrained", RANDOM_CHO_UNDRAINED, 0.079, 0.094],
    ["c and phi", RANDOM_CHO_DRAINED, 0.0171, 0.022],
  ])("Cho (2010), %s, lies between the printed and the recomputed Pf", async (_, inputs, low, high) => {
    const { pfLow, pfHigh } = await simulateSlope({ ...inputs, options: "field=separable; runs=30000" });
    expect(pfHigh).toBeGreaterThan(low);
    expect(pfLow).toBeLessThan(high);
  });

  test("Chowdhury and Xu (1995), on its fixed circle: Slide2 gives 0.212", async () => {
    const { pf, circles } = await simulateSlope({ ...RANDOM_CHOWDHURY_XU, options: "runs=50000" });
    expect(circles).toBe(1);
    expect(pf).toBeNear(0.212, 0.01);
  });
});
