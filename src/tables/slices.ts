import { InputError, NoSolutionError } from "../errors";
import { LIMITS } from "../limits";
import { Slices } from "../slopes/slices";
import { RADIANS_PER_DEGREE, tanDegrees } from "../units";
import { readRows, type Row, type TableSpec } from "./table";
import { FRICTION_ANGLE, NOT_NEGATIVE, POSITIVE } from "./values";

const COLUMNS = {
  b: ["width"],
  l: ["length", "base length"],
  alpha: ["α", "base angle"],
  W: ["weight"],
  c: ["cohesion"],
  phi: ["φ", "friction angle"],
  u: ["pore pressure"],
  ru: [],
  Q: ["surcharge", "load"],
  M: [],
  P: [],
};
export type SliceRow = Row<keyof typeof COLUMNS>;

const TABLE: TableSpec<keyof typeof COLUMNS> = {
  name: "slices",
  columns: COLUMNS,
  required: ["alpha", "W", "c", "phi"],
  derived:
    /sin|cos|tan|sec|^(slice(no|#)?|x\w*|y\w*|h\d?|height|area|gamma|γ|malpha|mα|cb|cl|ub|ul|driving|resisting)$/,
  maxRows: 10 * LIMITS.slices,
};

const BASE_ANGLE = { min: -89.99, max: 89.99, unit: "degrees" };

function readSlice(row: SliceRow, slices: Slices, i: number): void {
  const alpha = row.number("alpha", BASE_ANGLE) * RADIANS_PER_DEGREE;
  const length = row.nonZero("l", POSITIVE);
  const width = length && !row.nonZero("b") ? length * Math.cos(alpha) : row.number("b", POSITIVE);
  const weight = row.number("W", NOT_NEGATIVE);
  slices.sin[i] = Math.sin(alpha);
  slices.cos[i] = Math.cos(alpha);
  slices.width[i] = width;
  slices.weight[i] = weight;
  slices.cohesion[i] = row.nonZero("c", NOT_NEGATIVE) ?? 0;
  slices.tanPhi[i] = tanDegrees(row.nonZero("phi", FRICTION_ANGLE) ?? 0);
  slices.surcharge[i] = row.nonZero("Q", NOT_NEGATIVE) ?? 0;
  const fromRu = ((row.nonZero("ru", { min: 0, max: 1 }) ?? 0) * weight) / width;
  const porePressure = Math.max(row.nonZero("u", NOT_NEGATIVE) ?? 0, fromRu);
  slices.porePressure[i] = Math.min(porePressure, slices.verticalForce(i) / width);
  slices.waterMoment[i] = row.nonZero("M") ?? 0;
  slices.passiveShare[i] = row.nonZero("P", NOT_NEGATIVE) ?? 0;
}

/** A user's own slices, with the row of each. */
export function readSlices(range: unknown): { slices: Slices; rows: SliceRow[] } {
  const rows = readRows(range, TABLE);
  if (rows.length === 0) throw new InputError("slices: the table has a header but no rows.");
  const slices = new Slices(rows.length);
  slices.count = rows.length;
  rows.forEach((row, i) => readSlice(row, slices, i));
  // A template for a slope that faces the other way has the other sign of α.
  if (!slices.total() && slices.waterMoment.every((moment) => moment === 0))
    slices.sin.forEach((sin, i) => (slices.sin[i] = -sin));
  if (!slices.total()) {
    throw new NoSolutionError(
      "slices: nothing drives them to slide. alpha must be positive where the base rises towards the crest.",
    );
  }
  return { slices, rows };
}
