import { InputError } from "../src/errors";
import {
  type Bounds,
  FRICTION_ANGLE,
  NOT_NEGATIVE,
  POSITIVE,
  readChoice,
  readNumber,
  readOptionalNumber,
  UNIT_SYSTEMS,
} from "../src/tables/values";
import { checkUnitWeight } from "../src/tables/plausibility";
import { formatNumber } from "../src/text";
import { coulombKa, type RetainedFill } from "../src/walls/earth-pressure";
import { pulloutCapacity } from "../src/walls/pullout";
import { simplifiedTmax } from "../src/walls/simplified-method";
import { finiteResult } from "./results";

const INCLINATION: Bounds = { min: -89, max: 89, unit: "degrees" };
const FRACTION: Bounds = { min: 0, max: 1, exclusive: true };

const REINFORCEMENTS = {
  geogrid: ["geogrids", "geosynthetic", "geosynthetics", "polymer grid", "geostrip"],
  geotextile: ["geotextiles", "geofabric", "fabric"],
  "steel strip": [
    "steel strips",
    "strip",
    "strips",
    "metal strip",
    "metallic strip",
    "ribbed strip",
    "ribbed steel strip",
  ],
  "steel grid": [
    "steel grids",
    "metal grid",
    "metallic grid",
    "bar mat",
    "bar mats",
    "steel bar mat",
    "welded wire",
    "welded wire grid",
    "welded wire mat",
    "welded wire mesh",
    "wire mesh",
    "steel mesh",
    "WWM",
  ],
};

/** Coulomb's formula gives a number for some walls that have no active wedge. */
function checkWedge({ phi, backslope, delta, batter }: RetainedFill): void {
  const refuse = (name: string, angle: number, reason: string) => {
    throw new InputError(`${name}: ${formatNumber(angle)} degrees ${reason}.`);
  };
  const friction = `phi (${formatNumber(phi)})`;
  if (Math.abs(backslope) > phi)
    refuse("backslope", backslope, `is steeper than ${friction}, so the fill cannot stand`);
  if (Math.abs(delta) > phi)
    refuse("delta", delta, `is more than ${friction}, which wall friction cannot be`);
  if (phi + batter >= 90)
    refuse("batter", batter, `lays the wall flatter than ${friction}, so there is no active wedge`);
  if (Math.abs(delta - batter) >= 90 || Math.abs(backslope + batter) >= 90) {
    refuse("batter", batter, "leaves no active wedge with this backslope and delta");
  }
}

/**
 * Active earth pressure coefficient: Rankine's with phi alone, otherwise Coulomb's.
 * @customfunction KA
 * @param phi Friction angle of the fill, in degrees.
 * @param [backslope] Slope of the fill behind the wall, in degrees, positive rising away from it. Default 0.
 * @param [delta] Wall friction angle, in degrees. Default: the backslope.
 * @param [batter] Angle of the wall's back from vertical, in degrees, positive leaning into the fill. Default 0.
 */
export function KA(phi: unknown, backslope?: unknown, delta?: unknown, batter?: unknown): number {
  const slope = readOptionalNumber(backslope, "backslope", INCLINATION) ?? 0;
  const fill = {
    phi: readNumber(phi, "phi", FRICTION_ANGLE),
    backslope: slope,
    delta: readOptionalNumber(delta, "delta", INCLINATION) ?? slope,
    batter: readOptionalNumber(batter, "batter", INCLINATION) ?? 0,
  };
  checkWedge(fill);
  return finiteResult(coulombKa(fill));
}

/**
 * Greatest tension in a reinforcement layer, per length of wall, by AASHTO's Simplified Method. Unfactored.
 * @customfunction TMAX_SIMPLIFIED
 * @param reinforcement "geogrid", "geotextile", "steel strip" or "steel grid".
 * @param z Depth of the layer below the top of the wall, in m or ft.
 * @param Sv Vertical spacing, or tributary height, of the layer.
 * @param gamma Unit weight of the reinforced fill.
 * @param phi Friction angle of the reinforced fill, in degrees. The method uses at most 40.
 * @param [q] Uniform surcharge. Default 0.
 * @param [units] "SI" (default) or "US". For steel, Kr falls down to a depth of 6 m or 20 ft.
 */
export function TMAX_SIMPLIFIED(
  reinforcement: unknown,
  z: unknown,
  Sv: unknown,
  gamma: unknown,
  phi: unknown,
  q?: unknown,
  units?: unknown,
): number {
  const layer = {
    reinforcement: readChoice(reinforcement, "reinforcement", REINFORCEMENTS),
    depth: readNumber(z, "z", NOT_NEGATIVE),
    spacing: readNumber(Sv, "Sv", POSITIVE),
    unitWeight: readNumber(gamma, "gamma", POSITIVE),
    phi: readNumber(phi, "phi", FRICTION_ANGLE),
    surcharge: readOptionalNumber(q, "q", NOT_NEGATIVE) ?? 0,
    units: readChoice(units, "units", UNIT_SYSTEMS, "SI"),
  };
  if (layer.reinforcement.startsWith("steel")) checkUnitWeight(layer.unitWeight, layer.units, "gamma");
  return finiteResult(simplifiedTmax(layer));
}

/**
 * Pullout capacity of a reinforcement layer, per length of wall: 2 × Fstar × alpha × Le × sigmaV × Rc.
 * @customfunction PULLOUT_PC
 * @param Fstar Pullout resistance factor F*.
 * @param alpha Scale correction: 1 for steel, 0.8 for geogrids, 0.6 for geotextiles.
 * @param Le Anchorage length behind the active zone.
 * @param sigmaV Vertical stress on the anchorage length.
 * @param [Rc] Coverage ratio, up to 1. Default 1.
 */
export function PULLOUT_PC(
  Fstar: unknown,
  alpha: unknown,
  Le: unknown,
  sigmaV: unknown,
  Rc?: unknown,
): number {
  const layer = {
    resistanceFactor: readNumber(Fstar, "Fstar", POSITIVE),
    scaleCorrection: readNumber(alpha, "alpha", POSITIVE),
    anchorage: readNumber(Le, "Le", NOT_NEGATIVE),
    verticalStress: readNumber(sigmaV, "sigmaV", NOT_NEGATIVE),
    coverage: readOptionalNumber(Rc, "Rc", FRACTION) ?? 1,
  };
  return finiteResult(pulloutCapacity(layer));
}
