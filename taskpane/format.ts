/** To two or three digits, and never as a bare 0 for a small probability. */
export function formatProbability(probability: number): string {
  return probability === 0
    ? "0"
    : probability < 0.001
      ? probability.toExponential(1)
      : probability.toPrecision(3);
}

export function formatDuration(seconds: number): string {
  return seconds < 90 ? `${Math.max(1, Math.round(seconds))} s` : `${Math.round(seconds / 60)} min`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function formatNow(): string {
  return new Date().toLocaleString("en-GB", { dateStyle: "long", timeStyle: "short" });
}
