// Groups the rows of a profile table into lines of points.
import { InputError } from "../errors";
import { LIMITS } from "../limits";
import type { Point } from "../slopes/model";
import { extentOf } from "../slopes/polyline";
import { readAllRows, type Row, type TableSpec } from "./table";

const COLUMNS = { Line: ["name", "soil", "layer"], x: [], y: ["elevation"] };
export type ProfileRow = Row<keyof typeof COLUMNS>;

const TABLE: TableSpec<keyof typeof COLUMNS> = {
  name: "profile",
  columns: COLUMNS,
  required: ["Line", "x", "y"],
  label: "Line",
  maxRows: LIMITS.profilePoints,
};

export interface ListedLine {
  name: string;
  points: Point[];
  /** The row of each point. */
  rows: ProfileRow[];
  /** A row of zeros after the last point, from an Excel that sends blanks as 0. */
  zerosAfter?: ProfileRow;
}

const ORIGIN: Point = { x: 0, y: 0 };

function addPoint(line: ListedLine, point: Point, row: ProfileRow): void {
  line.points.push(point);
  line.rows.push(row);
  line.zerosAfter = undefined;
}

/** Between two points of a line, a row of zeros is the origin if the line passes x = 0 there. */
function addAfterZeros(line: ListedLine, point: Point, row: ProfileRow): void {
  const previous = line.points[line.points.length - 1];
  if (line.zerosAfter && previous.x * point.x <= 0) addPoint(line, ORIGIN, line.zerosAfter);
  addPoint(line, point, row);
}

/** At the end of a line, only the rest of the profile can tell the origin from a blank row. */
function endsAtOrigin(line: ListedLine, ground: ListedLine, lines: ListedLine[]): boolean | "unclear" {
  const [first, last] = [line.points[0], line.points[line.points.length - 1]];
  const isLeavingZero = (last.x - first.x) * last.x > 0;
  if (isLeavingZero) return false;
  if (line !== ground) {
    const { min, max } = extentOf(ground.points, "x");
    if (last.x === 0 || last.y === 0 || min > 0 || max < 0) return false;
    if (line.points.length > 1) return min === 0 || max === 0 || "unclear";
    return (min === 0 && last.x === max) || (max === 0 && last.x === min) ? "unclear" : false;
  }
  const others = lines.filter((other) => other !== line);
  const hasSpacerRows = others.slice(0, -1).some(({ zerosAfter }) => zerosAfter);
  // At x = 0 already, the origin would be the foot of a vertical face on the edge of the profile.
  if (last.x === 0)
    return last.y !== 0 && !hasSpacerRows && others.length > 0 && !others.at(-1)?.zerosAfter && "unclear";
  if (line.points.length === 1 || others.some(({ points }) => points.some(({ x }) => x * last.x <= 0)))
    return true;
  const reachesNoFurther = (other: ListedLine) =>
    other.points.length > 1 && other.points.some(({ x }) => x === last.x);
  return others.some(reachesNoFurther) ? false : last.y === 0 || "unclear";
}

export function readLines(range: unknown, isSoilLine: (name: string) => boolean): ListedLine[] {
  const lines: ListedLine[] = [];
  for (const row of readAllRows(range, TABLE)) {
    const line = lines.at(-1);
    const name = row.text("Line");
    if (row.isEmpty && row.cell("Line") === 0 && line) line.zerosAfter ??= row;
    const isOrigin = row.cell("Line") !== 0 && row.cell("x") === 0 && row.cell("y") === 0;
    if (row.isEmpty && !isOrigin) continue;
    const point = { x: row.number("x"), y: row.number("y") };
    if (name && name !== line?.name) lines.push({ name, points: [point], rows: [row] });
    else if (line) addAfterZeros(line, point, row);
    else throw row.error("the first point needs the name of its line.", "Line");
  }
  const ground = lines.find(({ name }) => isSoilLine(name));
  if (!ground)
    throw new InputError("profile: there is no ground. List its points under the name of the top soil.");
  if (lines.length > LIMITS.profileLines) {
    throw new InputError(`profile: it has more than the limit of ${LIMITS.profileLines} lines.`);
  }

  for (const line of [ground, ...lines]) {
    const row = line.zerosAfter;
    const verdict = row && endsAtOrigin(line, ground, lines);
    if (row && verdict === "unclear") {
      throw row.error(
        "this Excel sends blanks as 0, so the row could be blank or the point (0, 0). " +
          "Type the line's name in it, or leave the blank row out of the range.",
      );
    }
    if (row && verdict) addPoint(line, ORIGIN, row);
  }
  return lines;
}
