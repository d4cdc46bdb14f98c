import { InputError } from "../errors";
import { LIMITS } from "../limits";

/** A range, as rows of cell values. */
export type Grid = unknown[][];

export function isBlank(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** Some builds of Excel send a blank cell as 0 (OfficeDev/office-js issues 4702 and 5262). */
export function isBlankOrZero(cell: unknown): boolean {
  return cell === 0 || isBlank(cell);
}

/** A range without its trailing blank rows. A lone value counts as a range of one cell. */
export function toGrid(value: unknown, where: string): Grid {
  if (!Array.isArray(value)) return isBlankOrZero(value) ? [] : [[value]];
  const rows: unknown[] = value.some(Array.isArray) ? value : [value];
  const isFilled = (row: unknown) => !Array.isArray(row) || !row.every(isBlank);
  let end = rows.length;
  while (end > 0 && !isFilled(rows[end - 1])) end--;
  const grid = rows.slice(0, end);
  if (!grid.every(Array.isArray)) throw new InputError(`${where}: give a range, as an array of rows.`);
  return grid as Grid;
}

/** Whether an optional range was left out, or points at nothing but blank cells. */
export function isOmitted(grid: Grid): boolean {
  return grid.every((row) => row.every(isBlankOrZero));
}

/** A word as it is compared: without case, spaces or punctuation. */
export function keyOf(text: string): string {
  return text.toLowerCase().replace(/[\s_.\-'′’]/g, "");
}

/** More empty rows than any table could mean something by. */
const LONGEST_PADDING = LIMITS.variables + 1;

/** Cuts the million empty rows off a whole-column range, before it is copied to a worker. */
export function withoutPadding(value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  let end = value.length;
  while (end > 0 && Array.isArray(value[end - 1]) && value[end - 1].every(isBlankOrZero)) end--;
  return value.slice(0, end + LONGEST_PADDING);
}
