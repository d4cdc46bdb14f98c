import type { SlopeInputs } from "../../tables/slope";
import type { Area, Sheet } from "../sheet";

export interface ExampleSheet {
  sheet: Sheet;
  /** The ranges that the pane can analyse, if the example is a slope. */
  slopeRanges?: Partial<Record<keyof SlopeInputs, Area>>;
  /** The columns that the pane can plot, if the example has measured data. */
  biasRanges?: { measured: Area; predicted: Area };
}

export interface Example {
  title: string;
  summary: string;
  build(): ExampleSheet;
}
