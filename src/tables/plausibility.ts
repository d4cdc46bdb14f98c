import { InputError } from "../errors";
import { formatNumber } from "../text";
import type { UnitSystem } from "../units";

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
