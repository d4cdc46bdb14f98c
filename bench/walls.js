import {
  NARROW_MIN_ASPECT,
  STRIP_WALL_RF_TABLE,
  WALL_EXTERNAL,
  WALL_INTERNAL,
  WALL_MIN_LENGTH,
} from "../functions";
import { report, timed } from "./report";

const WALL = {
  reinforcement: "geogrid",
  H: 18,
  L: 14,
  phi: 34,
  gamma: 20,
  q_traffic: 12,
  phi_retained: 30,
  gamma_retained: 19,
  phi_foundation: 32,
};
const LAYERS = [["z", "Tal"], ...Array.from({ length: 30 }, (_, i) => [0.3 + 0.6 * i, 120])];
const RETAINED = "phi_retained=28; gamma_retained=17";

/** Each is timed on its first call, as a user meets it. */
export async function walls() {
  const works = {
    "Purdue Tables 8.2 and 8.3: 56 calibrations": () =>
      ["sliding", "overturning"].map((state) => STRIP_WALL_RF_TABLE(state, null, null, null, RETAINED)),
    "30 layers: internal and external checks, and least length": () => [
      WALL_INTERNAL(WALL, LAYERS),
      WALL_EXTERNAL(WALL),
      WALL_MIN_LENGTH(WALL, LAYERS),
    ],
    "Least L/H of a narrow wall": () => NARROW_MIN_ASPECT(0.001, 6, 40, 40, 17),
  };
  for (const [measure, work] of Object.entries(works)) {
    const { seconds } = await timed(work);
    report(measure, `${(1000 * seconds).toFixed(0)} ms`, "well under 1 s");
  }
}
