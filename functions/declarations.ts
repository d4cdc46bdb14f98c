import metadata from "../generated/functions.json";

/** What the build reads from a worksheet function's JSDoc. */
export interface Declaration {
  id: string;
  description: string;
  parameters: { name: string; description: string; optional?: boolean; dimensionality?: string }[];
  result: { dimensionality?: string };
  /** A cancelable function may take long, so a host runs it in a worker. */
  options: { cancelable?: boolean };
}

export type WorksheetFunction = (...values: unknown[]) => unknown;

export const NAMESPACE = "GEO";

export const DECLARATIONS: readonly Declaration[] = metadata.functions;

/** Finds a declared function among a module's exports, which carry their worksheet names. */
export function exportedAs(id: string, exports: object): WorksheetFunction | undefined {
  return Object.hasOwn(exports, id) ? (exports as Record<string, WorksheetFunction>)[id] : undefined;
}
