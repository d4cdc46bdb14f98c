// Every worksheet function, under its worksheet name, and nothing else.
export * from "./calibration";
export * from "./closed-form";
export * from "./reliability";
export * from "./slopes";
export * from "./wall-loads";
export * from "./wall-resistance";
export * from "./whole-wall";
