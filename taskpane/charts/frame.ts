import { type Markish, type PlotOptions, text } from "@observablehq/plot";

export interface Size {
  width: number;
  height: number;
}

export const INK = "#242424";
export const CRITICAL = "#c50f1f";
export const TITLE_HEIGHT = 22;

/** Figures are dark on white in every theme, because they are also pasted into sheets and printed. */
export function frame({ width, height }: Size, title: string | undefined, marks: Markish[]): PlotOptions {
  const heading = text([title], { frameAnchor: "top-left", dx: -30, dy: -TITLE_HEIGHT - 14, fontSize: 13, fontWeight: 600 });
  return {
    width,
    height,
    marginTop: 20 + (title ? TITLE_HEIGHT : 0),
    marginRight: 14,
    marginBottom: 34,
    marginLeft: 44,
    style: { background: "#fff", color: INK, fontFamily: '"Segoe UI", Arial, sans-serif', fontSize: "11px" },
    marks: [...marks, title ? heading : null],
  };
}
