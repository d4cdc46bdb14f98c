import type { Area, Sheet } from "../../src/reports/sheet";
import type { ActiveCell, Png, RangeContents, Workbook } from "../../taskpane/workbook";
import { runInExcel } from "./run";
import { addExcelSheet, rangeOf } from "./write-sheet";

const SETTINGS_KEY = "GeoBeta";

async function deleteName(context: Excel.RequestContext, name: string): Promise<void> {
  const item = context.workbook.names.getItemOrNullObject(name);
  await context.sync();
  if (!item.isNullObject) item.delete();
}

/** The pane works without events, only less promptly, so a host that refuses them is no reason to stop. */
function listen(add: (workbook: Excel.Workbook) => void): void {
  runInExcel(async (context) => {
    add(context.workbook);
    await context.sync();
  }).catch((error: unknown) => console.warn("GeoBeta cannot follow changes in this workbook.", error));
}

export class ExcelWorkbook implements Workbook {
  nameRange(name: string, target?: { sheet: string; area: Area }): Promise<void> {
    return runInExcel(async (context) => {
      const { workbook } = context;
      const range = target
        ? rangeOf(workbook.worksheets.getItem(target.sheet), target.area)
        : workbook.getSelectedRange();
      // The sync in here fails on a bad selection before the old name is touched.
      await deleteName(context, name);
      workbook.names.add(name, range).visible = false;
      await context.sync();
    });
  }

  removeName(name: string): Promise<void> {
    return runInExcel(async (context) => {
      await deleteName(context, name);
      await context.sync();
    });
  }

  readNamed(name: string): Promise<RangeContents | "deleted" | undefined> {
    return runInExcel(async (context) => {
      const item = context.workbook.names.getItemOrNullObject(name);
      await context.sync();
      if (item.isNullObject) return undefined;
      const range = item.getRangeOrNullObject();
      range.load("address,isEntireColumn,isEntireRow");
      await context.sync();
      if (range.isNullObject) return "deleted";
      // Excel gives no values for a range without bounds.
      const filled = range.isEntireColumn || range.isEntireRow ? range.getUsedRangeOrNullObject(true) : range;
      filled.load("values");
      await context.sync();
      return { address: range.address, values: filled.isNullObject ? [] : filled.values };
    });
  }

  addSheet(sheet: Sheet<Png>): Promise<string> {
    return addExcelSheet(sheet);
  }

  activeCell(): Promise<ActiveCell> {
    return runInExcel(async (context) => {
      const cell = context.workbook.getActiveCell();
      cell.load("address,formulas,values");
      await context.sync();
      const formula = String(cell.formulas[0][0]);
      return {
        address: cell.address,
        formula: formula.startsWith("=") ? formula : "",
        value: cell.values[0][0],
      };
    });
  }

  loadSettings(): Promise<unknown> {
    return Promise.resolve(Office.context.document.settings.get(SETTINGS_KEY));
  }

  saveSettings(settings: object): Promise<void> {
    const stored = Office.context.document.settings;
    stored.set(SETTINGS_KEY, settings);
    return new Promise((resolve, reject) =>
      stored.saveAsync(({ error }) =>
        error ? reject(new Error(`The settings could not be saved: ${error.message}`)) : resolve(),
      ),
    );
  }

  onChange(listener: () => void): void {
    listen(({ worksheets }) => {
      for (const event of [worksheets.onChanged, worksheets.onCalculated, worksheets.onDeleted])
        event.add(async () => listener());
    });
  }

  onSelection(listener: () => void): void {
    listen(({ worksheets }) => {
      for (const event of [worksheets.onSelectionChanged, worksheets.onActivated])
        event.add(async () => listener());
    });
  }
}
