import { InputError } from "../errors";
import { nearest, quote } from "../text";
import { isBlank, isBlankOrZero, keyOf, toGrid } from "./cells";
import { type Bounds, type Choices, readChoice, readNumber } from "./values";

type OptionReader<Value> = (cell: unknown, where: string) => Value;
export type OptionsSpec = Record<string, OptionReader<unknown>>;
export type OptionValues<Spec extends OptionsSpec> = { [Key in keyof Spec]?: ReturnType<Spec[Key]> };

export function numberOption(bounds?: Bounds): OptionReader<number> {
  return (cell, where) => readNumber(cell, where, bounds);
}

export function choiceOption<Choice extends string>(choices: Choices<Choice>): OptionReader<Choice> {
  return (cell, where) => readChoice(cell, where, choices);
}

const HEADER_KEYS = ["option", "options", "key", "setting", "parameter", "property"];

function pairsInText(text: string, name: string): [string, unknown][] {
  return text
    .split(/[;\n]/)
    .filter((part) => part.trim() !== "")
    .map((part) => {
      const [key, value, ...rest] = part.split("=").map((piece) => piece.trim());
      if (!key || !value || rest.length > 0) {
        throw new InputError(
          `${name}: ${quote(part.trim())} is not key=value. Separate options with semicolons.`,
        );
      }
      return [key, value];
    });
}

function pairsInRow(row: unknown[], index: number, name: string): [string, unknown][] {
  const [key, value] = row;
  const where = `${name} row ${index + 1}`;
  if (row.every(isBlankOrZero)) return [];
  if (typeof key !== "string" || isBlank(key))
    throw new InputError(`${where}: the first cell must hold a key.`);
  if (key.includes("=") || row.length === 1) {
    return row.flatMap((cell) => (isBlankOrZero(cell) ? [] : pairsInText(String(cell), name)));
  }
  if (HEADER_KEYS.includes(keyOf(key))) return [];
  // A blank cell can arrive as 0, so a key with no value could not be read alike everywhere.
  if (isBlank(value))
    throw new InputError(`${where}: ${quote(key)} has no value. Enter one, or clear the key.`);
  return [[key.trim(), value]];
}

/** The keys and values of options given as text, as a two-column range or, from a program, as an object. */
export function optionPairs(options: unknown, name = "options"): [string, unknown][] {
  if (typeof options === "object" && options !== null && !Array.isArray(options)) {
    return Object.entries(options).filter(([, value]) => !isBlank(value));
  }
  return toGrid(options, name).flatMap((row, index) => pairsInRow(row, index, name));
}

export function readOptions<Spec extends OptionsSpec>(
  options: unknown,
  spec: Spec,
  name = "options",
): OptionValues<Spec> {
  const keys = Object.keys(spec);
  const values: Record<string, unknown> = {};
  for (const [given, cell] of optionPairs(options, name)) {
    const key = keys.find((known) => keyOf(known) === keyOf(given));
    if (!key) {
      const suggestion = quote(nearest(given, keys).name);
      throw new InputError(`${name}: the key ${quote(given)} is not known. Did you mean ${suggestion}?`);
    }
    if (key in values) throw new InputError(`${name}: ${key} is given twice.`);
    values[key] = spec[key](cell, `${name}, ${key}`);
  }
  return values as OptionValues<Spec>;
}
