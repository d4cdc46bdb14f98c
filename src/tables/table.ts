import { InputError } from "../errors";
import { didYouMean, formatCount, listOf, nearest, quote } from "../text";
import { isBlank, isBlankOrZero, keyOf, toGrid } from "./cells";
import { type Bounds, type Choices, findChoice, readChoice, readNumber } from "./values";

export interface TableSpec<Column extends string> {
  name: string;
  /** Each header, with its synonyms. */
  columns: Choices<Column>;
  required: readonly NoInfer<Column>[];
  /** The column whose text names a row in messages. */
  label?: NoInfer<Column>;
  /** Matches the headers of columns that users commonly keep beside these, and that are not needed. */
  derived?: RegExp;
  maxRows: number;
}

/** Headers of columns that may hold numbers and still be none of the model's business. */
const REMARK_HEADER = /^(#|no|id|item|ref|reference|notes?|comments?|remarks?|description|source|units?)$/;

/** One row of a table. Rows are numbered from the top of the range, so the header is usually row 1. */
export class Row<Column extends string> {
  constructor(
    private readonly spec: TableSpec<Column>,
    private readonly columnIndex: ReadonlyMap<Column, number>,
    private readonly cells: unknown[],
    readonly rowNumber: number,
    /** True when no cell of the range arrived as a plain blank, so that any 0 might stand for one. */
    readonly zeroMayBeBlank: boolean,
  ) {}

  where(column?: Column): string {
    const label = this.spec.label && this.text(this.spec.label);
    const row = `${this.spec.name} row ${this.rowNumber}${label ? ` (${quote(label)})` : ""}`;
    return column ? `${row}, ${column}` : row;
  }

  error(message: string, column?: Column): InputError {
    return new InputError(`${this.where(column)}: ${message}`);
  }

  cell(column: Column): unknown {
    const index = this.columnIndex.get(column);
    return index === undefined ? null : this.cells[index];
  }

  /** Whether the row holds nothing but blanks and zeros in the columns that are read. */
  get isEmpty(): boolean {
    return [...this.columnIndex.keys()].every((column) => isBlankOrZero(this.cell(column)));
  }

  text(column: Column): string {
    const cell = this.cell(column);
    return isBlankOrZero(cell) ? "" : String(cell).trim();
  }

  number(column: Column, bounds?: Bounds): number {
    if (!this.columnIndex.has(column))
      throw this.error(`the table has no ${quote(column)} column, which this row needs.`);
    return readNumber(this.cell(column), this.where(column), bounds);
  }

  /** A number that may be blank, where 0 is a value in its own right. */
  optional(column: Column, bounds?: Bounds): number | undefined {
    return isBlank(this.cell(column)) ? undefined : this.number(column, bounds);
  }

  /** A number for which 0 and blank both mean "not given". */
  nonZero(column: Column, bounds?: Bounds): number | undefined {
    return isBlankOrZero(this.cell(column)) ? undefined : this.number(column, bounds) || undefined;
  }

  choice<Choice extends string>(
    column: Column,
    choices: Choices<Choice>,
    fallback?: NoInfer<Choice>,
  ): Choice {
    return readChoice(this.cell(column), this.where(column), choices, fallback);
  }
}

function indexColumns<Column extends string>(header: unknown[], body: unknown[][], spec: TableSpec<Column>) {
  const columnIndex = new Map<Column, number>();
  const unknown: { title: string; hasNumbers: boolean }[] = [];
  header.forEach((cell, index) => {
    if (isBlankOrZero(cell)) return;
    const title = String(cell).trim();
    const column = findChoice(title, spec.columns);
    if (column && columnIndex.has(column)) {
      throw new InputError(`${spec.name}: two columns are headed ${column}. Keep one.`);
    }
    if (column) columnIndex.set(column, index);
    else
      unknown.push({ title, hasNumbers: body.some((row) => typeof row[index] === "number" && row[index]) });
  });

  const missing = spec.required.find((column) => !columnIndex.has(column));
  if (missing) {
    throw new InputError(
      `${spec.name}: there is no ${quote(missing)} column. ` +
        `The range must start with a header row that has ${listOf(spec.required, "and")}.`,
    );
  }
  // A mistyped optional header would otherwise drop its column from the analysis without a word.
  const unused = (Object.keys(spec.columns) as Column[]).filter((column) => !columnIndex.has(column));
  for (const { title, hasNumbers } of unknown) {
    if (REMARK_HEADER.test(keyOf(title)) || spec.derived?.test(keyOf(title))) continue;
    if (hasNumbers || nearest(title, unused).edits <= title.length / 4) {
      const advice = didYouMean(title, unused) || ' Leave it out of the range, or head it "Notes".';
      throw new InputError(`${spec.name}: the column ${quote(title)} is not known.${advice}`);
    }
  }
  return columnIndex;
}

/** Every row below the header, empty ones included, for tables in which a row of zeros can be data. */
export function readAllRows<Column extends string>(range: unknown, spec: TableSpec<Column>): Row<Column>[] {
  const grid = toGrid(range, spec.name);
  const isFilled = (row: unknown[]) => !row.every(isBlankOrZero);
  const headerIndex = grid.findIndex(isFilled);
  if (headerIndex < 0) throw new InputError(`${spec.name}: the range is empty.`);

  // A whole-column range ends in a million rows of zeros; one of them is enough to stand for the rest.
  let end = grid.length;
  while (end > headerIndex + 1 && !isFilled(grid[end - 1]) && !isFilled(grid[end - 2])) end--;
  const body = grid.slice(headerIndex + 1, end);
  if (body.filter(isFilled).length > spec.maxRows) {
    throw new InputError(
      `${spec.name}: the table has more than the limit of ${formatCount(spec.maxRows)} rows.`,
    );
  }
  const columnIndex = indexColumns(grid[headerIndex], body, spec);
  const zeroMayBeBlank = !body.some((row) => row.some(isBlank));
  return body.map((cells, i) => new Row(spec, columnIndex, cells, headerIndex + i + 2, zeroMayBeBlank));
}

/** The filled rows of a table that is read by header, in any column order. */
export function readRows<Column extends string>(range: unknown, spec: TableSpec<Column>): Row<Column>[] {
  return readAllRows(range, spec).filter((row) => !row.isEmpty);
}
