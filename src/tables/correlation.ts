import { InputError } from "../errors";
import { identity, type Matrix } from "../probability/matrix";
import { didYouMean, formatNumber, indexOfName, quote } from "../text";
import { type Grid, isBlank, isBlankOrZero, isOmitted, toGrid } from "./cells";
import { CORRELATION, readOptionalNumber } from "./values";

/** Entries that differ by no more than this are the same number, rounded. */
const SYMMETRY_TOLERANCE = 1e-9;

/** The numbers of a correlation range, and the variable that each of its rows and columns stands for. */
interface Layout {
  entries: Grid;
  rowNames: string[];
  columnNames: string[];
  firstRow: number;
  firstColumn: number;
}

function isLabel(cell: unknown): boolean {
  return typeof cell === "string" && !isBlank(cell) && /^\s*[\p{L}_]/u.test(cell);
}

function readLabels(cells: unknown[], allNames: readonly string[]): string[] {
  const labels = [...cells];
  while (labels.length > 0 && isBlankOrZero(labels.at(-1))) labels.pop();
  return labels.map((cell, position) => {
    const label = isBlank(cell) ? "" : String(cell).trim();
    const index = indexOfName(label, allNames);
    if (index < 0) {
      throw new InputError(
        `correlation: ${quote(label)} is neither a number nor a variable's name.${didYouMean(label, allNames)}`,
      );
    }
    if (labels.slice(0, position).some((other) => indexOfName(String(other).trim(), allNames) === index)) {
      throw new InputError(`correlation: the label ${quote(label)} is used twice.`);
    }
    return allNames[index];
  });
}

function findLayout(grid: Grid, randomNames: readonly string[], allNames: readonly string[]): Layout {
  const firstRow = grid[0].slice(1).some(isLabel) && !grid[0].some((cell) => Number(cell)) ? 1 : 0;
  const firstColumn = grid.slice(firstRow).every((row) => isLabel(row[0]) || row.every(isBlankOrZero))
    ? 1
    : 0;
  const entries = grid.slice(firstRow).map((row) => row.slice(firstColumn));
  const width = entries.reduce((widest, row) => Math.max(widest, row.length), 0);
  const across = firstRow ? readLabels(grid[0].slice(firstColumn), allNames) : undefined;
  const sideCells = grid.slice(firstRow).map((row) => row[0]);
  const down = firstColumn ? readLabels(sideCells, allNames) : undefined;
  const names = across ?? down ?? [randomNames, allNames].find((list) => list.length === width);
  if (!names) {
    throw new InputError(
      `correlation: the range is ${entries.length} by ${width}, but there are ${randomNames.length} random ` +
        "variables. Make it square and of that size, or label its rows and columns.",
    );
  }
  return { entries, rowNames: down ?? [...names], columnNames: [...names], firstRow, firstColumn };
}

/**
 * The full matrix, in the order of the random variables. One triangle is enough, so a 0 or a blank
 * gives way to the entry that mirrors it.
 */
export function readCorrelation(
  range: unknown,
  randomNames: readonly string[],
  allNames: readonly string[],
): Matrix | undefined {
  const grid = toGrid(range, "correlation");
  if (isOmitted(grid)) return undefined;
  const { entries, rowNames, columnNames, firstRow, firstColumn } = findLayout(grid, randomNames, allNames);
  const height = (Array.isArray(range) && Array.isArray(range[0]) ? range.length : 1) - firstRow;
  if (height < rowNames.length) {
    throw new InputError(`correlation: the range is ${height} by ${columnNames.length}, but must be square.`);
  }

  const matrix = identity(randomNames.length);
  entries.forEach((row, r) =>
    row.forEach((cell, c) => {
      const where = `correlation row ${r + firstRow + 1}, column ${c + firstColumn + 1}`;
      const value = readOptionalNumber(cell, where, CORRELATION);
      if (!value) return;
      const [first, second] = [rowNames[r], columnNames[c]];
      if (!first || !second) throw new InputError(`${where}: this entry lies outside the square matrix.`);
      if (first === second && Math.abs(value - 1) > SYMMETRY_TOLERANCE) {
        throw new InputError(`${where}: the diagonal must be 1, not ${formatNumber(value)}.`);
      }
      const [i, j] = [randomNames.indexOf(first), randomNames.indexOf(second)];
      if (i < 0 || j < 0 || i === j) return;
      if (matrix[i][j] !== 0 && Math.abs(matrix[i][j] - value) > SYMMETRY_TOLERANCE) {
        throw new InputError(
          `${where}: the matrix is not symmetric. ${first} and ${second} have both ` +
            `${formatNumber(matrix[i][j])} and ${formatNumber(value)}.`,
        );
      }
      matrix[i][j] = matrix[j][i] = value;
    }),
  );
  return matrix;
}
