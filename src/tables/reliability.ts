import { InputError } from "../errors";
import { compileExpression, type ScalarFunction } from "../formula/compile";
import { parseExpression } from "../formula/parse";
import { adjustByNataf, type ReliabilityModel } from "../reliability/model";
import { isBlank } from "./cells";
import { readCorrelation } from "./correlation";
import { choiceOption, readOptions } from "./options";
import { readVariables } from "./variables";

export const FORM_OPTIONS = {
  correlation: choiceOption({ normal: ["direct", "unchanged"], nataf: [] }),
};

export interface ReliabilityInputs {
  g: unknown;
  variables: unknown;
  correlation: unknown;
  options: unknown;
}

function readLimitStateText(g: unknown): string {
  const cells = Array.isArray(g) ? g.flat() : [g];
  const [text] = cells;
  if (cells.length === 1 && typeof text === "string" && !isBlank(text)) return text.trim();
  throw new InputError('g: give the limit state as text, such as "R-Q", and not as a formula\'s value.');
}

export function readReliabilityModel(
  inputs: ReliabilityInputs,
  functions: ReadonlyMap<string, ScalarFunction>,
): ReliabilityModel {
  const text = readLimitStateText(inputs.g);
  const rows = readVariables(inputs.variables);
  const options = readOptions(inputs.options, FORM_OPTIONS);
  const variables = rows.filter((row) => "distribution" in row);
  const names = variables.map(({ name }) => name);
  const constants = new Map(rows.filter((row) => "value" in row).map(({ name, value }) => [name, value]));

  const limitState = compileExpression(parseExpression(text, "g"), {
    where: "g",
    variables: names,
    constants,
    functions,
  });
  if (limitState.usedVariables.size === 0) {
    throw new InputError(
      "g: it uses no random variable. Give at least one of its variables an SD, a COV or bounds.",
    );
  }
  const given = readCorrelation(
    inputs.correlation,
    names,
    rows.map(({ name }) => name),
  );
  const correlation = given && options.correlation === "nataf" ? adjustByNataf(variables, given) : given;
  return { variables, correlation, limitState };
}
