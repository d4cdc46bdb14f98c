// What is random in a slope, laid out as numbered slots that each hold one value per realization.
import { logMoments } from "../../probability/distributions";
import { factorField, type FieldFactor, type FieldKind } from "../../probability/random-field";
import { RADIANS_PER_DEGREE } from "../../units";
import { type Point, type SlopeModel, type Soil, SOIL_PROPERTIES, type SoilProperty } from "../model";
import type { Cell } from "./cells";

/** A run of slots that start as independent standard normal values, and how they become one quantity. */
export interface Quantity {
  /** How a report names it, if values below zero are to be counted. */
  label?: string;
  start: number;
  count: number;
  /** Which of the factors correlates its slots in space. */
  factor?: number;
  /** The start of the quantity that it is correlated with, slot by slot. */
  partner?: { start: number; rho: number };
  /** The value is offset + spread × z, or the exponential of that. */
  offset: number;
  spread: number;
  isLognormal: boolean;
  mayBeNegative: boolean;
  /** Whether the value is an angle in radians, to be replaced by its tangent. */
  isAngle: boolean;
}

export interface Slots {
  quantities: Quantity[];
  factors: FieldFactor[];
  count: number;
  /** For each cell, the slots of its c, its tan φ, and its unit weight ÷ the mean. */
  ofCell: Record<SoilProperty, Int32Array>;
  ofSurcharge: number[];
  /** Where measurement errors start, and the number of slots for each property. Absent if there are none. */
  errors?: { start: number; stride: number };
}

function distributed(mean: number, cov: number, isLognormal: boolean) {
  const plain = {
    offset: mean,
    spread: cov * mean,
    isLognormal: false,
    mayBeNegative: false,
    isAngle: false,
  };
  if (!isLognormal || plain.spread === 0) return plain;
  const { lambda, zeta } = logMoments(mean, plain.spread);
  return { ...plain, offset: lambda, spread: zeta, isLognormal };
}

/** Unit weight is carried as a multiple of its mean, because slices keep their exact nominal weights. */
function meanOf(soil: Soil, property: SoilProperty): number {
  return property === "gamma" ? 1 : soil[property] * (property === "phi" ? RADIANS_PER_DEGREE : 1);
}

function varies(soil: Soil, property: SoilProperty): boolean {
  return soil[property] * soil.variability[property].cov > 0;
}

export function assignSlots(
  model: SlopeModel,
  cells: Cell[],
  size: Point,
  kind: FieldKind,
  longest: number,
): Slots {
  const column = () => new Int32Array(cells.length);
  const slots: Slots = {
    quantities: [],
    factors: [],
    count: 0,
    ofCell: { c: column(), phi: column(), gamma: column() },
    ofSurcharge: [],
  };
  const add = (quantity: Omit<Quantity, "start">) => {
    slots.quantities.push({ ...quantity, start: slots.count });
    slots.count += quantity.count;
    return slots.count - quantity.count;
  };

  model.soils.forEach((soil, index) => {
    const own = [...cells.keys()].filter((cell) => cells[cell].soil === index);
    let field: FieldFactor | undefined;
    if (soil.scale && own.length > 0 && SOIL_PROPERTIES.some((property) => varies(soil, property))) {
      field = factorField(kind, {
        columns: Int32Array.from(own, (cell) => cells[cell].column),
        rows: Int32Array.from(own, (cell) => cells[cell].row),
        stepX: size.x / soil.scale.x,
        stepY: size.y / soil.scale.y,
      });
      slots.factors.push(field);
    }
    const cohesionStart = slots.count;
    for (const property of SOIL_PROPERTIES) {
      const { cov, distribution } = soil.variability[property];
      const spatial = varies(soil, property) ? field : undefined;
      const isPartnered = property === "phi" && soil.rho !== 0 && varies(soil, "c") && varies(soil, "phi");
      const start = add({
        ...distributed(meanOf(soil, property), cov, distribution === "lognormal"),
        label: own.length > 0 ? `${property} of ${soil.name}` : undefined,
        count: spatial?.sd.length ?? 1,
        factor: spatial && slots.factors.length - 1,
        partner: isPartnered ? { start: cohesionStart, rho: soil.rho } : undefined,
        isAngle: property === "phi",
      });
      own.forEach((cell, k) => (slots.ofCell[property][cell] = start + (spatial?.nodeOf[k] ?? 0)));
    }
  });

  // Dead loads are normal and live loads lognormal, as in the Purdue report.
  slots.ofSurcharge = model.surcharges.map(({ q, bias, cov, type }, i) =>
    add({ ...distributed(q * bias, cov, type === "live"), label: `surcharge ${i + 1}`, count: 1 }),
  );

  if (
    model.soils.some(({ variability }) =>
      SOIL_PROPERTIES.some((property) => variability[property].errorCov > 0),
    )
  ) {
    slots.errors = { start: slots.count, stride: model.soils.length * longest };
    for (const property of SOIL_PROPERTIES) {
      for (const soil of model.soils) {
        const noise = distributed(meanOf(soil, property), soil.variability[property].errorCov, false);
        // The errors on c and φ are added to their values; that on weight multiplies it.
        const centred = property === "gamma" ? {} : { offset: 0, mayBeNegative: true };
        add({ ...noise, ...centred, count: longest, isAngle: property === "phi" });
      }
    }
  }
  return slots;
}
