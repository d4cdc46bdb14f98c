import * as functions from "../../functions";
import { exportedAs } from "../../functions/declarations";

export function callFunction(id: string, values: unknown[]): unknown {
  const implementation = exportedAs(id, functions);
  if (!implementation) throw new Error(`There is no function ${id}.`);
  return implementation(...values);
}
