// The built-in sheet: a spreadsheet in the browser, with the same functions and the same pane.
import { FormulaDataModel, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreText from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingText from "@univerjs/preset-sheets-drawing/locales/en-US";
import { createUniver, type FUniver, LifecycleStages, LocaleType, mergeLocales } from "@univerjs/presets";
import { messageOf } from "../../src/errors";
import { EXAMPLES } from "../../src/reports/examples";
import { showPane } from "../../taskpane";
import { insertExample } from "../../taskpane/insert-example";
import { Calculator } from "../common/calculator";
import { registerFunctions } from "./register";
import { UniverWorkbook } from "./workbook";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";

function whenRendered(api: FUniver): Promise<void> {
  return new Promise((resolve) => {
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage >= LifecycleStages.Rendered && resolve());
  });
}

async function start(pane: HTMLElement): Promise<void> {
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(coreText, drawingText) },
    presets: [
      UniverSheetsCorePreset({ container: "grid", ribbonType: "simple" }),
      UniverSheetsDrawingPreset(),
    ],
  });
  const rendered = whenRendered(univerAPI);
  const book = univerAPI.createWorkbook({ name: "GeoBeta" });
  await rendered;

  const calculator = new Calculator();
  registerFunctions(univer, univerAPI, calculator);
  const workbook = new UniverWorkbook(univerAPI, book, univer.__getInjector().get(FormulaDataModel));
  await insertExample(workbook, EXAMPLES.slope);
  await showPane(pane, calculator.hostFor(workbook), false);

  // The workbook lives in this tab alone, so the browser asks before an edited one is closed.
  const askBeforeLeaving = () => (window.onbeforeunload = (event) => event.preventDefault());
  for (const event of [
    univerAPI.Event.SheetEditEnded,
    univerAPI.Event.ClipboardPasted,
    univerAPI.Event.SheetCreated,
  ]) {
    univerAPI.addEvent(event, askBeforeLeaving);
  }
  // For scripting from the browser's console, and for the tests.
  Object.assign(window, { univerAPI });
}

const pane = document.getElementById("pane") as HTMLElement;
start(pane).catch((error: unknown) => (pane.textContent = `The sheet could not open: ${messageOf(error)}`));
