import fc from "fast-check";

fc.configureGlobal({ seed: 2008, numRuns: 60 });

expect.extend({
  /** `tolerance` is a number, or a share of the expected value written as "0.5%". */
  toBeNear(received, expected, tolerance) {
    const allowed =
      typeof tolerance === "string" ? (Math.abs(expected) * parseFloat(tolerance)) / 100 : tolerance;
    const pass = typeof received === "number" && Math.abs(received - expected) <= allowed;
    return {
      pass,
      message: () => `expected ${received} ${pass ? "not " : ""}to be within ${tolerance} of ${expected}`,
    };
  },
});
