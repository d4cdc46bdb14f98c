const BOTH_FACES = 2;

export interface AnchoredLayer {
  /** F*. */
  resistanceFactor: number;
  /** α. */
  scaleCorrection: number;
  /** Le. */
  anchorage: number;
  verticalStress: number;
  /** Rc. */
  coverage: number;
}

/** Pullout capacity per length of wall: AASHTO (2020), as Bathurst (2020) eq. 7. */
export function pulloutCapacity(layer: AnchoredLayer): number {
  const { resistanceFactor, scaleCorrection, anchorage, verticalStress, coverage } = layer;
  return BOTH_FACES * resistanceFactor * scaleCorrection * anchorage * verticalStress * coverage;
}
