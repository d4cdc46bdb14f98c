import { InputError } from "../errors";
import { LIMITS } from "../limits";
import type { Soil, SoilProperty, Variability } from "../slopes/model";
import { readRows, type Row, type TableSpec } from "./table";
import { CORRELATION, COV, findChoice, FRICTION_ANGLE, NOT_NEGATIVE, POSITIVE } from "./values";

const COLUMNS = {
  Name: ["soil", "material"],
  c: ["cohesion"],
  phi: ["φ", "friction angle"],
  gamma: ["γ", "unit weight"],
  ru: [],
  "COV c": [],
  "COV phi": ["COV φ"],
  "COV gamma": ["COV γ"],
  "Dist c": [],
  "Dist phi": ["Dist φ"],
  "Dist gamma": ["Dist γ"],
  "Error c": [],
  "Error phi": ["Error φ"],
  "Error gamma": ["Error γ"],
  Rho: ["ρ"],
  "Scale x": [],
  "Scale y": [],
};
type SoilRow = Row<keyof typeof COLUMNS>;

const TABLE: TableSpec<keyof typeof COLUMNS> = {
  name: "soils",
  columns: COLUMNS,
  required: ["Name", "c", "phi", "gamma"],
  label: "Name",
  maxRows: LIMITS.soils,
};

const DISTRIBUTIONS = { normal: ["gaussian", "N"], lognormal: ["LN"] };

/** The profile's lines that are not the top of a soil. */
export const SPECIAL_LINES = { water: ["water table"], base: [] };

function readVariability(row: SoilRow, property: SoilProperty): Variability {
  return {
    cov: row.nonZero(`COV ${property}`, COV) ?? 0,
    distribution: row.choice(`Dist ${property}`, DISTRIBUTIONS, property === "c" ? "lognormal" : "normal"),
    errorCov: row.nonZero(`Error ${property}`, COV) ?? 0,
  };
}

function readSoil(row: SoilRow): Soil {
  const name = row.text("Name");
  if (!name) throw row.error("enter a name.", "Name");
  if (findChoice(name, SPECIAL_LINES))
    throw row.error("the profile keeps this name for a line of its own. Rename the soil.");
  // A blank strength is zero, as it must be where Excel sends blanks as 0.
  const c = row.nonZero("c", NOT_NEGATIVE) ?? 0;
  const phi = row.nonZero("phi", FRICTION_ANGLE) ?? 0;
  if (c === 0 && phi === 0) throw row.error("c and phi are both 0, so the soil has no strength.");
  const [scaleX, scaleY] = [row.nonZero("Scale x", POSITIVE), row.nonZero("Scale y", POSITIVE)];
  const either = scaleX ?? scaleY;
  return {
    name,
    c,
    phi,
    gamma: row.number("gamma", POSITIVE),
    ru: row.nonZero("ru", { min: 0, max: 1 }) ?? 0,
    variability: {
      c: readVariability(row, "c"),
      phi: readVariability(row, "phi"),
      gamma: readVariability(row, "gamma"),
    },
    rho: row.nonZero("Rho", CORRELATION) ?? 0,
    scale: either ? { x: scaleX ?? either, y: scaleY ?? either } : undefined,
  };
}

/** The soils, and for each the words that name its row in a message. */
export function readSoils(range: unknown): { soils: Soil[]; places: string[] } {
  const rows = readRows(range, TABLE);
  if (rows.length === 0) throw new InputError("soils: the table has a header but no rows.");
  const soils = rows.map(readSoil);
  const repeated = soils.findIndex(({ name }, i) =>
    soils.slice(0, i).some((earlier) => earlier.name === name),
  );
  if (repeated >= 0) throw rows[repeated].error("an earlier row has the same name.");
  return { soils, places: rows.map((row) => row.where()) };
}
