import { DEFAULT_SETTINGS } from "../src/slopes/simulation/settings";
import type { Workbook } from "./workbook";

const SETTINGS_VERSION = 1;

/** The simulation options that have a control in the pane, as they are typed there. */
export type RunOptions = Record<"runs" | "seed" | "method" | "search" | "sampling" | "field", string>;

export interface PaneSettings {
  run: RunOptions;
  listsEveryRealization: boolean;
}

const { runs, seed, method, search, sampling, field } = DEFAULT_SETTINGS;

export const DEFAULT_PANE_SETTINGS: PaneSettings = {
  run: { runs: String(runs), seed: String(seed), method, search, sampling, field },
  listsEveryRealization: false,
};

function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

/** Whatever is missing or damaged falls back to its default. */
export async function loadSettings(workbook: Workbook): Promise<PaneSettings> {
  const stored = asRecord(await workbook.loadSettings());
  const run = { ...DEFAULT_PANE_SETTINGS.run };
  for (const key of Object.keys(run) as (keyof RunOptions)[]) {
    const value = asRecord(stored.run)[key];
    if (typeof value === "string") run[key] = value;
  }
  return { run, listsEveryRealization: stored.listsEveryRealization === true };
}

export async function readStored(workbook: Workbook, key: string): Promise<unknown> {
  return asRecord(await workbook.loadSettings())[key];
}

/** Changes some keys of the stored settings. Those of a later release are left as they are, which gives false. */
export async function writeStored(workbook: Workbook, changes: object): Promise<boolean> {
  const stored = asRecord(await workbook.loadSettings());
  if (Number(stored.version) > SETTINGS_VERSION) return false;
  await workbook.saveSettings({ ...stored, ...changes, version: SETTINGS_VERSION });
  return true;
}

export async function saveSettings(workbook: Workbook, settings: PaneSettings): Promise<void> {
  await writeStored(workbook, settings);
}
