import { barMatExample } from "./bar-mat-wall";
import { formExample } from "./form";
import { geogridExample } from "./geogrid-wall";
import { measuredExample } from "./measured";
import { narrowExample } from "./narrow";
import { slopeExample } from "./slope";
import { stripExample } from "./strips";
import { wallExample } from "./wall";
import { wallPartsExample } from "./wall-parts";

export const EXAMPLES = { form: formExample, wall: wallExample, slope: slopeExample };

export const WALL_EXAMPLES = {
  geogrid: geogridExample,
  barMat: barMatExample,
  parts: wallPartsExample,
  strips: stripExample,
  measured: measuredExample,
  narrow: narrowExample,
};
