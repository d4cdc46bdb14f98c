// A sheet as plain data, which any Workbook can write. Rows and columns count from 0.
import { isBlank } from "../tables/cells";
import type { Figure } from "./figures";

/** A string is always text, even if it starts with "=". */
export type SheetCell = string | number | boolean | null | { formula: string };

export interface CellStyle {
  bold?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  align?: "left" | "right";
  indented?: boolean;
  /** A rule under the cells. */
  underlined?: boolean;
}

export const STYLES = {
  title: { bold: true, size: 15, color: "#0f4761" },
  heading: { bold: true, size: 12, color: "#0f4761" },
  note: { color: "#595959" },
  warning: { color: "#9c3d00" },
  header: { bold: true, fill: "#e8eef2", underlined: true },
  plain: {},
  input: { color: "#0033cc", fill: "#fff9e5" },
  result: { bold: true, fill: "#e6f4ea" },
} satisfies Record<string, CellStyle>;
export type StyleName = keyof typeof STYLES;

export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface Block {
  row: number;
  column: number;
  /** Every row has the same length. */
  cells: SheetCell[][];
}

/** Later formats are laid over earlier ones. */
export interface Format extends Area, CellStyle {
  numberFormat?: string;
}

/** In pixels, with its corner on a cell. */
export interface Placement {
  row: number;
  column: number;
  width: number;
  height: number;
  /** Drawn above the figure, and read out by screen readers. */
  title: string;
}

export interface Sheet<Picture = Figure> {
  /** A workbook numbers it if the name is taken. */
  name: string;
  /** In pixels. */
  columnWidths: number[];
  blocks: Block[];
  formats: Format[];
  pictures: (Placement & { content: Picture })[];
}

/** The default height of a row, in pixels, by which pictures are given room. */
export const ROW_HEIGHT = 20;

export function columnLetters(column: number): string {
  return (
    (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26))
  );
}

export function cellAddress(row: number, column: number, absolute = false): string {
  const mark = absolute ? "$" : "";
  return `${mark}${columnLetters(column)}${mark}${row + 1}`;
}

export function areaAddress({ row, column, rows, columns }: Area): string {
  const first = cellAddress(row, column, true);
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1, true)}`;
}

export function formula(text: string): { formula: string } {
  return { formula: `=${text}` };
}

/** The name itself or, if a sheet has it, the first free one of "name 2", "name 3" and so on. */
export function freeSheetName(name: string, taken: readonly string[]): string {
  const isTaken = (candidate: string) =>
    taken.some((other) => other.toLowerCase() === candidate.toLowerCase());
  let free = name;
  for (let number = 2; isTaken(free); number++) free = `${name} ${number}`;
  return free;
}

/** A copy of a user's cell. */
export function toSheetCell(cell: unknown): SheetCell {
  if (isBlank(cell)) return null;
  return typeof cell === "boolean" || (typeof cell === "number" && Number.isFinite(cell))
    ? cell
    : String(cell);
}

/** Shows a value of any size to about five digits. */
export function numberFormatFor(value: number): string {
  const digits = value === 0 ? 1 : Math.floor(Math.log10(Math.abs(value))) + 1;
  if (digits < -2 || digits > 9) return "0.000E+00";
  return digits >= 5 ? "#,##0" : `0.${"0".repeat(5 - digits)}`;
}
