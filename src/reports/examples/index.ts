import { formExample } from "./form";
import { slopeExample } from "./slope";
import { wallExample } from "./wall";

export const EXAMPLES = { form: formExample, wall: wallExample, slope: slopeExample };
