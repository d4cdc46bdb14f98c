import { InputError } from "../errors";
import { didYouMean, formatNumber, listOf, quote } from "../text";
import type { UnitSystem } from "../units";
import { isBlank, isBlankOrZero, keyOf } from "./cells";

/** The numbers that an argument, column or option accepts. */
export interface Bounds {
  min?: number;
  max?: number;
  /** Whether `min` itself is refused. */
  exclusive?: boolean;
  whole?: boolean;
  unit?: string;
  /** The likely cause of a value above `max`. */
  hint?: string;
}

export const ANY_NUMBER: Bounds = {};
export const POSITIVE: Bounds = { min: 0, exclusive: true };
export const NOT_NEGATIVE: Bounds = { min: 0 };
export const FRICTION_ANGLE: Bounds = { min: 0, max: 89, unit: "degrees" };
export const SEED: Bounds = { min: 0, max: 2 ** 32 - 1, whole: true };
export const CORRELATION: Bounds = { min: -1, max: 1 };
export const COV: Bounds = { min: 0, max: 3, hint: "A COV is a fraction: enter 20% as 0.2." };

const DECIMAL_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function describe(cell: unknown): string {
  if (typeof cell === "string") return quote(cell);
  if (typeof cell === "boolean") return String(cell).toUpperCase();
  if (typeof cell === "number") return "the value";
  return Array.isArray(cell) ? "a range" : "the value";
}

/** Why the bounds refuse the value, or nothing if they accept it. */
function breach(value: number, bounds: Bounds): string | undefined {
  const { min = -Infinity, max = Infinity, exclusive = false, whole = false } = bounds;
  if (whole && !Number.isInteger(value)) return "is not a whole number.";
  if ((exclusive ? value > min : value >= min) && value <= max) return undefined;
  const unit = bounds.unit ? ` ${bounds.unit}` : "";
  const hint = bounds.hint && value > max ? ` ${bounds.hint}` : "";
  if (exclusive && value <= min) return `must be greater than ${min}${unit}.`;
  if (max === Infinity) return min === 0 ? "must not be negative." : `must be at least ${min}${unit}.`;
  return `is not between ${min} and ${max}${unit}.${hint}`;
}

/** `where` starts every message, as in `soils row 3 ("Clay"), phi`. */
export function readNumber(cell: unknown, where: string, bounds: Bounds = ANY_NUMBER): number {
  const value = typeof cell === "string" && DECIMAL_NUMBER.test(cell.trim()) ? Number(cell) : cell;
  if (typeof value !== "number" || !Number.isFinite(value)) {
    throw new InputError(`${where}: ${isBlank(cell) ? "enter" : `${describe(cell)} is not`} a number.`);
  }
  const reason = breach(value, bounds);
  if (reason) throw new InputError(`${where}: ${formatNumber(value)} ${reason}`);
  return value;
}

export function readOptionalNumber(cell: unknown, where: string, bounds?: Bounds): number | undefined {
  return isBlank(cell) ? undefined : readNumber(cell, where, bounds);
}

/** The words that an argument, column or option accepts: each choice, with its synonyms. */
export type Choices<Choice extends string> = Record<Choice, readonly string[]>;

export function findChoice<Choice extends string>(
  text: string,
  choices: Choices<Choice>,
): Choice | undefined {
  const key = keyOf(text);
  const names = Object.keys(choices) as Choice[];
  return names.find((name) => keyOf(name) === key || choices[name].some((other) => keyOf(other) === key));
}

/** A blank cell gives `fallback`, and is an error if there is none. */
export function readChoice<Choice extends string>(
  cell: unknown,
  where: string,
  choices: Choices<Choice>,
  fallback?: NoInfer<Choice>,
): Choice {
  const names = Object.keys(choices);
  if (isBlankOrZero(cell)) {
    if (fallback) return fallback;
    throw new InputError(`${where}: enter ${listOf(names)}.`);
  }
  const text = String(cell).trim();
  const choice = findChoice(text, choices);
  if (choice) return choice;
  throw new InputError(`${where}: ${quote(text)} is not ${listOf(names)}.${didYouMean(text, names)}`);
}

export const UNIT_SYSTEMS: Choices<UnitSystem> = { SI: ["metric"], US: ["imperial", "english", "USCS"] };
