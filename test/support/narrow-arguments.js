/** H, phi, phiFoundation and gamma of the design example in Yang, Ching and Zornberg (2011). */
export const NARROW_WALL = [6, 40, 40, 17];

const TESTS = [
  ["Test", "L/H", "Outcome"],
  ["4c", 0.3, "stood"],
  ["5c", 0.25, "overturning"],
];

export const NARROW_ARGUMENTS = {
  NARROW_REDUCTION: [0.44, 1],
  NARROW_SAFETY_RATIO: ["sliding", 0.44, ...NARROW_WALL, 10.2, 1, "SI"],
  NARROW_MIN_ASPECT: [0.001, ...NARROW_WALL, [["traffic=on"]]],
  NARROW_DESIGN: [0.001, ...NARROW_WALL, [["traffic=on"]], TESTS],
  NARROW_PF: ["sliding", 0.44, ...NARROW_WALL, [["traffic=on"]], TESTS],
  NARROW_ETA: ["sliding", 0.001, 0.44, ...NARROW_WALL, [["traffic=on"]], TESTS],
  NARROW_CHART: [0.44, ...NARROW_WALL, [["traffic=on"]], TESTS],
  NARROW_POSTERIOR: [TESTS, [["cov_tests=0.1"]]],
};
