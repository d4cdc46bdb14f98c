import { InputError } from "../errors";
import { formatNumber } from "../text";
import { type Scale, SCALES, type UnitSystem } from "../units";

/** No soil weighs this many kN/m³, and nearly every soil weighs this many pcf. */
const PCF_RANGE = { min: 50, max: 200 };

/** For results that depend on the unit system: refuses a unit weight in pcf while the units are SI. */
export function checkUnitWeight(unitWeight: number, units: UnitSystem, where: string): void {
  if (units === "SI" && unitWeight >= PCF_RANGE.min && unitWeight <= PCF_RANGE.max) {
    throw new InputError(
      `${where}: ${formatNumber(unitWeight)} looks like pcf, but the units are SI (kN/m³). Set units to US.`,
    );
  }
}

/** US engineers work in pounds or in kips. The unit weight of the fill tells which. */
export function scaleOf(unitWeight: number, units: UnitSystem, where: string): Scale {
  checkUnitWeight(unitWeight, units, where);
  const inKips = unitWeight * 1000 >= PCF_RANGE.min && unitWeight * 1000 <= PCF_RANGE.max;
  if (units === "US" && inKips) return SCALES.kips;
  if (
    units === "US"
      ? unitWeight >= PCF_RANGE.min && unitWeight <= PCF_RANGE.max
      : unitWeight > 1 && unitWeight < PCF_RANGE.min
  )
    return SCALES[units];
  const expected = units === "US" ? "pcf or kcf" : "kN/m³";
  throw new InputError(
    `${where}: ${formatNumber(unitWeight)} is no unit weight of fill in ${expected}, and the units are ${units}.`,
  );
}
