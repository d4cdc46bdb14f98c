import type { Example } from "../src/reports/examples/example";
import { definedName, readPickedRanges, ROLES } from "./slope-ranges";
import type { Workbook } from "./workbook";
import { writeSheet } from "./write-sheet";

/** Adds an example's sheet, and says what was done. A slope is picked too, unless the user has picked one. */
export async function insertExample(workbook: Workbook, example: Example): Promise<string> {
  const { sheet, slopeRanges } = example.build();
  const name = await writeSheet(workbook, sheet);
  const added = `Added the sheet "${name}".`;
  if (!slopeRanges) return added;
  const picked = await readPickedRanges(workbook);
  if (ROLES.some((role) => typeof picked[role] === "object"))
    return `${added} The ranges that you picked are unchanged.`;
  for (const role of ROLES) {
    const area = slopeRanges[role];
    await (area
      ? workbook.nameRange(definedName(role), { sheet: name, area })
      : workbook.removeName(definedName(role)));
  }
  return `${added} Its tables are picked below.`;
}
