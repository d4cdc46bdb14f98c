import type { Spill } from "./slope-tables";

/** Excel would show the missing cells of a short row as errors. */
export function padded(rows: Spill): Spill {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...new Array<string>(width - row.length).fill("")]);
}

/**
 * Adds a row for each labelled sentence. The sentence goes in the last column, because the empty text
 * that pads a spill would cut it off in any other.
 */
export function withNotes(rows: Spill, notes: [label: string, text: string][]): Spill {
  const table = padded([...rows, []]);
  const gap = new Array<string>(table[0].length - 2).fill("");
  return [...table, ...notes.map(([label, text]) => [gap.length > 0 ? `${label} →` : label, ...gap, text])];
}
