import { areaAddress, formula } from "../sheet";
import { SheetBuilder } from "../sheet-builder";
import type { Example } from "./example";

// Purdue report JTRP-2008/5, section 5.4.1.
const PROFILE = [
  ["Line", "x", "y"],
  ["Upper", 0, 0],
  [null, 20, 0],
  [null, 30, 5.774],
  [null, 50, 5.774],
  ["Middle", 0, 2.887],
  ["Lower", 0, 0],
  ["base", 0, -6],
];
const SOILS = [
  ["Name", "c", "phi", "gamma", "COV c", "COV phi", "COV gamma", "Dist c", "Scale x", "Scale y"],
  ["Upper", 11.2, 10, 18, 0.4, 0.2, 0.1, "normal", 20, 20],
  ["Middle", 5, 20, 19, 0.4, 0.2, 0.1, "normal", 20, 20],
  ["Lower", 10, 20, 19.5, 0.4, 0.2, 0.1, "normal", 20, 20],
];
const LOADS = [
  ["x1", "x2", "q", "Type", "Bias", "COV"],
  [30, 50, 0, "live", 1.15, 0.25],
];
const OPTIONS = [
  ["Option", "Value"],
  ["units", "SI"],
  ["kh", 0],
];
/** The rows of CRITICAL_CIRCLE that hold decimals, then the method and the interslice angle. */
const NUMBER_ROWS = 13;
const RESULT_COLUMN = 7;

export const slopeExample: Example = {
  title: "Slope",
  summary: "Three layers with random fields",
  build() {
    const sheet = new SheetBuilder("Slope example", [80, 65, 65, 70, 65, 75, 100, 200, 80, 70], 860);
    sheet.title("Slope: three layers, by Bishop's method");
    sheet.note(
      "Example 1 of Purdue report JTRP-2008/5, in m, kPa, kN/m³ and degrees. Change a yellow cell and FS follows.",
    );
    sheet.note("The COVs and scales are for the Monte Carlo run in the GeoBeta pane.");

    sheet.heading("Soils");
    const soils = sheet.table(SOILS, { style: "input" });
    const top = sheet.row;
    sheet.heading("Profile: the top of each soil");
    const profile = sheet.table(PROFILE, { style: "input" });
    sheet.heading("Loads");
    const loads = sheet.table(LOADS, { style: "input" });
    sheet.heading("Options");
    const options = sheet.table(OPTIONS, { style: "input" });
    sheet.format({ ...options, column: 1, columns: 1 }, { align: "right" });

    const tables = [profile, soils, undefined, loads, options]
      .map((area) => area && areaAddress(area))
      .join(",");
    [sheet.row, sheet.column] = [top, RESULT_COLUMN];
    sheet.heading("Result");
    sheet.entry({
      label: "Least FS",
      value: formula(`GEO.BISHOP_FS(${tables})`),
      style: "result",
      numberFormat: "0.000",
    });
    sheet.heading("Critical circle");
    const spill = sheet.rows([[formula(`GEO.CRITICAL_CIRCLE(${tables})`)]]);
    sheet.format(
      { ...spill, column: RESULT_COLUMN + 1, rows: NUMBER_ROWS },
      { numberFormat: "0.000", align: "right" },
    );
    return { sheet: sheet.sheet, ranges: { profile, soils, loads, options, circle: undefined } };
  },
};
