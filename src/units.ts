export type UnitSystem = "SI" | "US";

export const RADIANS_PER_DEGREE = Math.PI / 180;

export const UNIT_WEIGHT_OF_WATER: Record<UnitSystem, number> = { SI: 9.81, US: 62.4 };

export const LENGTH_UNIT: Record<UnitSystem, string> = { SI: "m", US: "ft" };

export function tanDegrees(angle: number): number {
  return Math.tan(angle * RADIANS_PER_DEGREE);
}
