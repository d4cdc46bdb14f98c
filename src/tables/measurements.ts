import { InputError } from "../errors";
import type { Measurement } from "../reliability/bias/sample";
import { formatCount, formatNumber } from "../text";
import { isBlank, isBlankOrZero, toGrid } from "./cells";
import { type Bounds, readNumber } from "./values";

/** A line through fewer has no scatter left to judge it by. */
const FEWEST_PAIRS = 3;
const MOST_PAIRS = 100_000;
/** Wide enough for any units, and narrow enough that sums of squares keep their meaning. */
const MAGNITUDE: Bounds = { min: 1e-30, max: 1e30 };

/** The cells of one column or one row. */
function readLine(range: unknown, where: string): { cells: unknown[]; unit: "row" | "column" } {
  const grid = toGrid(range, where);
  if (grid.every((row) => row.length <= 1)) return { cells: grid.map(([cell]) => cell), unit: "row" };
  if (grid.length === 1) return { cells: grid[0], unit: "column" };
  throw new InputError(`${where}: give one column or one row, and not a block of cells.`);
}

/** Text that starts like a number, such as "12,5" or "12 kN", is a mistyped value and not a header. */
function isLabel(cell: unknown): boolean {
  return typeof cell === "string" && !isBlank(cell) && !/^\s*[#<>~+-]?[.,]?\d|^#/.test(cell);
}

function readValue(cell: unknown, where: string): number {
  if (isBlankOrZero(cell)) {
    throw new InputError(
      `${where}: the value is blank or 0, but its partner is not. Enter it or clear both, and check that the two ranges line up.`,
    );
  }
  const value = readNumber(cell, where);
  if (value <= 0)
    throw new InputError(
      `${where}: ${formatNumber(value)} must be greater than 0, as a bias is a ratio of magnitudes.`,
    );
  return readNumber(value, where, MAGNITUDE);
}

/** Pairs up two ranges, without their header and their blank pairs. Rows count from the top of each range. */
export function readMeasurements(measured: unknown, predicted: unknown): Measurement[] {
  const [left, right] = [readLine(measured, "measured"), readLine(predicted, "predicted")];
  const data: Measurement[] = [];
  let mayBeHeader = true;
  for (let i = 0; i < Math.max(left.cells.length, right.cells.length); i++) {
    const filled = [left.cells[i], right.cells[i]].filter((cell) => !isBlankOrZero(cell));
    if (filled.length === 0) continue;
    const isHeader = mayBeHeader && filled.every(isLabel);
    mayBeHeader = false;
    if (isHeader) continue;
    data.push({
      measured: readValue(left.cells[i], `measured ${left.unit} ${i + 1}`),
      predicted: readValue(right.cells[i], `predicted ${right.unit} ${i + 1}`),
    });
  }
  if (data.length < FEWEST_PAIRS || data.length > MOST_PAIRS) {
    throw new InputError(
      `measured and predicted: bias statistics take from ${FEWEST_PAIRS} to ${formatCount(MOST_PAIRS)} pairs, and these ranges hold ${formatCount(data.length)}.`,
    );
  }
  return data;
}
