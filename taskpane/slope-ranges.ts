import { InputError } from "../src/errors";
import { optionPairs } from "../src/tables/options";
import { keyOf } from "../src/tables/cells";
import type { SlopeInputs } from "../src/tables/slope";
import { contentsOf, type Picked, readPicked } from "./picked-ranges";
import type { RunOptions } from "./settings";
import type { Workbook } from "./workbook";

export type Role = keyof SlopeInputs;
export type PickedRanges = Picked<Role>;

export const ROLES: readonly Role[] = ["profile", "soils", "loads", "options", "circle"];

export function readPickedRanges(workbook: Workbook): Promise<PickedRanges> {
  return readPicked(workbook, ROLES);
}

export function addressesOf(picked: PickedRanges): Partial<Record<Role, string>> {
  return Object.fromEntries(ROLES.map((role) => [role, contentsOf(picked, role)?.address]));
}

/** The pane's controls that the picked ranges have settled, with the value of each. */
export function settledByRanges(picked: PickedRanges): Partial<RunOptions> {
  const pairs = optionPairs(contentsOf(picked, "options")?.values).map(([key, value]) => [
    keyOf(key),
    String(value),
  ]);
  return { ...(picked.circle && { search: "fixed" }), ...Object.fromEntries(pairs) };
}

/** The picked tables, with the pane's controls added to the options that the ranges leave open. */
export function slopeInputs(picked: PickedRanges, controls: Partial<RunOptions>): SlopeInputs {
  const [profile, soils, loads, options, circle] = ROLES.map((role) => contentsOf(picked, role)?.values);
  const settled = settledByRanges(picked);
  const added = Object.entries(controls).filter(([key]) => !(key in settled));
  const blank = added.find(([, value]) => value.trim() === "");
  if (blank) throw new InputError(`${blank[0]}: enter a number.`);
  return { profile, soils, loads, circle, options: [...optionPairs(options), ...added] };
}
