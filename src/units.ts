export type UnitSystem = "SI" | "US";

export const RADIANS_PER_DEGREE = Math.PI / 180;

export const UNIT_WEIGHT_OF_WATER: Record<UnitSystem, number> = { SI: 9.81, US: 62.4 };

export const LENGTH_UNIT: Record<UnitSystem, string> = { SI: "m", US: "ft" };

export function tanDegrees(angle: number): number {
  return Math.tan(angle * RADIANS_PER_DEGREE);
}

/** What one unit of length and one unit of stress are in SI, for formulas with dimensional constants. */
export interface Scale {
  metres: number;
  kilopascals: number;
}

export const SCALES = {
  SI: { metres: 1, kilopascals: 1 },
  US: { metres: 0.3048, kilopascals: 0.04788025898 },
  kips: { metres: 0.3048, kilopascals: 47.88025898 },
} satisfies Record<string, Scale>;
