/** Arguments that each steel-strip function accepts. */
export const STRIP_ARGUMENTS = {
  STRIP_WALL_RF: ["sliding", 2, [["H=10"]]],
  STRIP_WALL_CALIBRATION: ["pullout", 3, [["z=0.6"]]],
  STRIP_WALL_RF_TABLE: ["overturning", [[2, 3]], "H", [[5], [10]], [["phi_retained=28"]]],
  KR_PURDUE: [3, 0.666, "SI"],
  STRIP_DELTA_P: [80, 50, 28.5, 0.05, "SI"],
  STRIP_CR: [80, 50, 28.5, 0.05, "SI"],
  BASE_FRICTION: [36, 50],
  TRAFFIC_SURCHARGE: [5, 20, "wall", 0.1, "SI"],
};
