import {
  deserializeRangeWithSheet,
  type FormulaDataModel,
  type FRange,
  type FWorkbook,
  quoteSheetName,
} from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  CommandType,
  type FUniver,
  type ICellData,
  ImageSourceType,
  type Nullable,
} from "@univerjs/presets";
import { type Area, areaAddress, freeSheetName, type Sheet } from "../../src/reports/sheet";
import type { ActiveCell, Png, RangeContents, Workbook } from "../../taskpane/workbook";
import { toWorksheetData } from "./sheet-data";

const SETTINGS_KEY = "GeoBeta";

function addressOf(sheet: string, area: Area): string {
  return `${quoteSheetName(sheet)}!${areaAddress(area)}`;
}

function addressOfRange(range: FRange): string {
  const area = {
    row: range.getRow(),
    column: range.getColumn(),
    rows: range.getHeight(),
    columns: range.getWidth(),
  };
  return addressOf(range.getSheetName(), area);
}

function plainValue(cell: Nullable<ICellData>): unknown {
  return cell?.t === CellValueType.BOOLEAN
    ? Boolean(cell.v)
    : (cell?.v ?? cell?.p?.body?.dataStream.trim() ?? null);
}

export class UniverWorkbook implements Workbook {
  constructor(
    private readonly api: FUniver,
    private readonly workbook: FWorkbook,
    private readonly formulas: FormulaDataModel,
  ) {}

  /** Univer's getValues gives formatted text, and its getRawValues leaves out spills. */
  private valuesOf(range: FRange): unknown[][] {
    const spilled = this.formulas.getArrayFormulaCellData()[this.workbook.getId()]?.[range.getSheetId()];
    const [top, left] = [range.getRow(), range.getColumn()];
    return range
      .getCellDataGrid()
      .map((row, r) => row.map((cell, c) => plainValue(spilled?.[top + r]?.[left + c]) ?? plainValue(cell)));
  }

  async nameRange(name: string, target?: { sheet: string; area: Area }): Promise<void> {
    await this.workbook.endEditingAsync(true);
    const selection = this.workbook.getActiveRange();
    const address = target ? addressOf(target.sheet, target.area) : selection && addressOfRange(selection);
    if (!address) throw new Error("Select one block of cells, then try again.");
    this.workbook.deleteDefinedName(name);
    this.workbook.insertDefinedName(name, address);
  }

  async removeName(name: string): Promise<void> {
    this.workbook.deleteDefinedName(name);
  }

  async readNamed(name: string): Promise<RangeContents | "deleted" | undefined> {
    const address = this.workbook.getDefinedName(name)?.getFormulaOrRefString().replace(/^=/, "");
    if (address === undefined) return undefined;
    if (address.includes("#REF!")) return "deleted";
    const { sheetName, range } = deserializeRangeWithSheet(address);
    const sheet = this.workbook.getSheetByName(sheetName);
    return sheet ? { address, values: this.valuesOf(sheet.getRange(range)) } : "deleted";
  }

  async addSheet(sheet: Sheet<Png>): Promise<string> {
    const { workbook } = this;
    await workbook.endEditingAsync(true);
    const name = freeSheetName(
      sheet.name,
      workbook.getSheets().map((other) => other.getSheetName()),
    );
    const data = toWorksheetData(sheet);
    const worksheet = workbook.create(name, data.rowCount, data.columnCount, { sheet: data });
    try {
      workbook.setActiveSheet(worksheet);
      for (const { content, row, column, width, height } of sheet.pictures) {
        const image = worksheet
          .newOverGridImage()
          .setSource(`data:image/png;base64,${content}`, ImageSourceType.BASE64);
        worksheet.insertImages([
          await image.setRow(row).setColumn(column).setWidth(width).setHeight(height).buildAsync(),
        ]);
      }
    } catch (error) {
      workbook.deleteSheet(worksheet);
      throw error;
    }
    return name;
  }

  async activeCell(): Promise<ActiveCell | undefined> {
    const cell = this.workbook.getActiveCell();
    if (!cell) return undefined;
    return {
      address: addressOfRange(cell).replaceAll("$", ""),
      formula: cell.getFormula(),
      value: this.valuesOf(cell)[0][0],
    };
  }

  async loadSettings(): Promise<unknown> {
    return this.workbook.getCustomMetadata()?.[SETTINGS_KEY];
  }

  async saveSettings(settings: object): Promise<void> {
    this.workbook.setCustomMetadata({ ...this.workbook.getCustomMetadata(), [SETTINGS_KEY]: settings });
  }

  onChange(listener: () => void): void {
    this.api.addEvent(
      this.api.Event.CommandExecuted,
      ({ type }) => type === CommandType.MUTATION && listener(),
    );
  }

  onSelection(listener: () => void): void {
    for (const event of [
      this.api.Event.SelectionChanged,
      this.api.Event.SelectionMoveEnd,
      this.api.Event.ActiveSheetChanged,
    ]) {
      this.api.addEvent(event, listener);
    }
  }
}
