import type { Area, Sheet } from "../src/reports/sheet";
import type { Grid } from "../src/tables/cells";

export interface RangeContents {
  address: string;
  values: Grid;
}

export interface ActiveCell {
  address: string;
  /** Empty if the cell has none. */
  formula: string;
  value: unknown;
}

/** A picture as the base64 of a PNG file. */
export type Png = string;

/**
 * All that the pane knows of a spreadsheet. It has no way to write to an existing sheet, so nothing of the
 * user's can be overwritten. Ranges are kept as defined names, which follow their cells when those move.
 */
export interface Workbook {
  /** Points the name at an area of a sheet or, without one, at the selection. */
  nameRange(name: string, target?: { sheet: string; area: Area }): Promise<void>;
  removeName(name: string): Promise<void>;
  /** Nothing if there is no such name, and "deleted" if its cells are gone. */
  readNamed(name: string): Promise<RangeContents | "deleted" | undefined>;
  /** Adds the sheet whole or not at all, shows it, and gives the name that it got. */
  addSheet(sheet: Sheet<Png>): Promise<string>;
  activeCell(): Promise<ActiveCell | undefined>;
  loadSettings(): Promise<unknown>;
  saveSettings(settings: object): Promise<void>;
  /** The listener hears of edits and recalculations. */
  onChange(listener: () => void): void;
  onSelection(listener: () => void): void;
}
