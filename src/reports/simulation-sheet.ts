import type { SimulationResult } from "../slopes/simulation/summary";
import { type Grid, isBlankOrZero, isOmitted, toGrid } from "../tables/cells";
import { optionPairs } from "../tables/options";
import type { SlopeInputs } from "../tables/slope";
import { formatCount, formatNumber } from "../text";
import { LENGTH_UNIT } from "../units";
import { convergenceFigure, failuresFigure, type Figure, histogramFigure } from "./figures";
import { ROW_HEIGHT, type Sheet, type SheetCell, toSheetCell } from "./sheet";
import { SheetBuilder } from "./sheet-builder";

export interface SimulationReport {
  inputs: SlopeInputs;
  result: SimulationResult;
  /** Where each input came from, by its name. */
  addresses: Partial<Record<keyof SlopeInputs, string>>;
  /** As it is to be shown. */
  date: string;
  listsEveryRealization: boolean;
}

const LABEL_WIDTH = 190;
const COLUMN_WIDTH = 96;
const COLUMNS = 18;
const PICTURE = { column: 5, width: 540, height: 240 };
const PICTURE_ROWS = PICTURE.height / ROW_HEIGHT + 1;
const FIRST_PICTURE_ROW = 3;
const FS_FORMAT = "0.000";
const COUNT_FORMAT = "#,##0";

function probabilityFormat(probability: number): string {
  return probability >= 0.001 ? "0.00000" : "0.00E+00";
}

function addResults(sheet: SheetBuilder, result: SimulationResult): void {
  const { pf, pfIsUpperBound, failures, runs } = result;
  const numberFormat = probabilityFormat(pf);
  const betaBound = pfIsUpperBound ? ", lower bound" : failures === runs ? ", upper bound" : "";
  sheet.heading("Probability of failure");
  sheet.entry({
    label: pfIsUpperBound ? "Pf, upper bound" : "Pf",
    value: pf,
    style: "result",
    numberFormat,
    remark: "Failure is FS < 1",
  });
  sheet.entry({
    label: "95% interval, from",
    value: result.pfLow,
    numberFormat,
    remark: "Sampling error only",
  });
  sheet.entry({ label: "95% interval, to", value: result.pfHigh, numberFormat });
  sheet.entry({
    label: `β${betaBound}`,
    value: result.beta,
    style: "result",
    numberFormat: "0.00",
    remark: "-NORM.S.INV(Pf)",
  });
  sheet.entry({ label: "Failures", value: failures, numberFormat: COUNT_FORMAT });
  sheet.entry({ label: "Realizations", value: runs, numberFormat: COUNT_FORMAT });

  sheet.heading("Factor of safety");
  sheet.entry({
    label: "Nominal",
    value: result.nominalFs,
    numberFormat: FS_FORMAT,
    remark: "Mean soil, nominal loads",
  });
  const statistics = {
    Mean: result.meanFs,
    SD: result.sdFs,
    Least: result.minFs,
    "5th percentile": result.fifthPercentileFs,
    Median: result.medianFs,
    Greatest: result.maxFs,
  };
  for (const [label, value] of Object.entries(statistics))
    sheet.entry({ label, value, numberFormat: FS_FORMAT });
}

function addRun(sheet: SheetBuilder, { plan, cellSize, cells, ...result }: SimulationResult): void {
  const { method, search, sampling, field } = plan.settings;
  const size = [cellSize.x, cellSize.y].map((side) => formatNumber(Number(side.toPrecision(3)))).join(" by ");
  sheet.heading("Run");
  sheet.entry({ label: "Seed", value: result.seed, numberFormat: "0" });
  sheet.entry({ label: "GeoBeta version", value: result.version, remark: result.kernel });
  sheet.entry({ label: "Method", value: method });
  sheet.entry({ label: "Search", value: search });
  sheet.entry({ label: "Trial circles", value: result.circles, numberFormat: COUNT_FORMAT });
  sheet.entry({ label: "Sampling", value: sampling });
  if (plan.model.soils.some(({ scale }) => scale)) {
    sheet.entry({ label: "Random field", value: field });
    sheet.entry({
      label: "Field cells",
      value: cells,
      numberFormat: COUNT_FORMAT,
      remark: `Each ${size} ${LENGTH_UNIT[plan.model.units]}`,
    });
  }
  if (result.setToZero.length > 0) sheet.heading("Sampled values below zero, set to zero");
  for (const { quantity, count, sampled } of result.setToZero) {
    const remark = `${formatCount(count)} of ${formatCount(sampled)}`;
    sheet.entry({ label: quantity, value: count / sampled, numberFormat: "0.0000%", remark });
  }
}

function addInputs(sheet: SheetBuilder, { inputs, addresses }: SimulationReport): void {
  const add = (name: keyof SlopeInputs, grid: Grid, hasHeader: boolean) => {
    if (isOmitted(grid)) return;
    const cells = grid.map((row) => row.map(toSheetCell));
    sheet.heading(`Input: ${name}${addresses[name] ? `, from ${addresses[name].replaceAll("$", "")}` : ""}`);
    if (hasHeader) sheet.table(cells.slice(cells.findIndex((row) => !row.every(isBlankOrZero))));
    else sheet.format(sheet.rows(cells), { align: "left" });
  };
  for (const name of ["profile", "soils", "loads"] as const) add(name, toGrid(inputs[name], name), true);
  add("circle", toGrid(inputs.circle, "circle"), false);
  const asTyped = (value: unknown) => (Number.isNaN(Number(value)) ? value : Number(value));
  add(
    "options",
    optionPairs(inputs.options).map(([key, value]) => [key, asTyped(value)]),
    false,
  );
}

function realizationRows({ fs, criticalCircle, plan }: SimulationResult): SheetCell[][] {
  const rows: SheetCell[][] = [["Realization", "FS", "xc", "yc", "R"]];
  fs.forEach((value, i) => {
    const { xc, yc, radius } = plan.circles[criticalCircle[i]];
    rows.push([i + 1, value, xc, yc, radius]);
  });
  return rows;
}

export function simulationSheet(report: SimulationReport): Sheet {
  const { result } = report;
  const widths = [LABEL_WIDTH, ...new Array<number>(COLUMNS).fill(COLUMN_WIDTH)];
  const sheet = new SheetBuilder("Monte Carlo", widths, LABEL_WIDTH + (PICTURE.column - 1) * COLUMN_WIDTH);
  sheet.title("Monte Carlo slope analysis");
  sheet.note(`Run on ${report.date}. It does not follow later edits.`);
  if (result.notes.length > 0) sheet.heading("Notes");
  for (const note of result.notes) sheet.note(note, "warning");
  addResults(sheet, result);
  addRun(sheet, result);

  const [histogram, convergence] = [histogramFigure(result), convergenceFigure(result)];
  const sectionTitle = `Nominal critical circle${result.failures > 0 ? " (red), and where realizations failed (purple)" : ""}`;
  const figures: [Figure, string][] = [
    [failuresFigure(result), sectionTitle],
    [histogram, "Distribution of the factor of safety"],
    [convergence, "Convergence of Pf, with its 95% interval"],
  ];
  figures.forEach(([figure, title], i) =>
    sheet.picture(figure, { ...PICTURE, row: FIRST_PICTURE_ROW + i * PICTURE_ROWS, title }),
  );
  sheet.row = Math.max(sheet.row, FIRST_PICTURE_ROW + figures.length * PICTURE_ROWS);
  addInputs(sheet, report);

  const dataRow = sheet.row;
  const addData = (column: number, title: string, rows: SheetCell[][], numberFormats: string[]) => {
    [sheet.row, sheet.column] = [dataRow, column];
    sheet.heading(title);
    sheet.table(rows, { numberFormats });
  };
  const binRows = histogram.bins.map(({ from, to, count }, i, bins) => [
    from,
    i === bins.length - 1 ? "and above" : to,
    count,
  ]);
  addData(
    0,
    "Histogram",
    [["FS from", "to", "Realizations"], ...binRows],
    [FS_FORMAT, FS_FORMAT, COUNT_FORMAT],
  );
  const pointRows = convergence.points.map(({ runs, failures, low, high }) => [runs, failures, low, high]);
  const pfFormat = probabilityFormat(result.pf);
  addData(
    4,
    "Convergence",
    [["Realizations", "Failures", "Pf from", "to"], ...pointRows],
    [COUNT_FORMAT, COUNT_FORMAT, pfFormat, pfFormat],
  );
  if (report.listsEveryRealization) {
    addData(9, "Every realization, with its critical circle", realizationRows(result), [
      "0",
      "0.0000",
      FS_FORMAT,
      FS_FORMAT,
      FS_FORMAT,
    ]);
  }
  return sheet.sheet;
}
