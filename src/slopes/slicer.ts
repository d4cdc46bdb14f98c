import { addCrossings, arcHeight } from "./arcs";
import { addFreeWater, addReinforcement, crackPosition } from "./external-forces";
import type { Arc, Rejection } from "./model";
import { intervalAt } from "./polyline";
import { heightOf, type Section } from "./section";
import { Slices } from "./slices";

/** Keeps a piece that is a whole number of slices wide from gaining one through rounding. */
const ROUNDING = 1e-6;

/** Cuts the mass above an arc into slices: at every strip's edge, and wherever the arc crosses a line. */
export class Slicer {
  private slices: Slices;
  private readonly crossings: number[] = [];
  private readonly hasFreeWater: boolean;

  constructor(readonly section: Section) {
    const { model, strips } = section;
    this.slices = new Slices(2 * model.slices, model.kh);
    const isPonded = strips.some((strip) => {
      const middle = (strip.left + strip.right) / 2;
      return strip.water && heightOf(strip.water, strip, middle) > heightOf(strip.tops[0], strip, middle);
    });
    this.hasFreeWater = isPonded || (model.crackDepth > 0 && (model.crackWater > 0 || model.water !== undefined));
  }

  /** The slices, which the next call overwrites. */
  cut(arc: Arc): Slices | Rejection {
    const { model, tolerance } = this.section;
    this.fill(arc, arc.left, arc.right, 0);
    const direction = this.staticMoment() < 0 ? -1 : 1;
    if (model.crackDepth > 0) {
      const crack = crackPosition(this.section, arc, direction);
      const toe = direction > 0 ? arc.left : arc.right;
      if (crack === undefined || direction * (crack - toe) < 100 * tolerance) return "above the crack";
      this.fill(arc, Math.min(toe, crack), Math.max(toe, crack), direction);
    }
    this.orient(direction);
    if (model.reinforcement.length > 0) addReinforcement(this.section, arc, this.slices);
    return this.slices.total() ? this.slices : "no driving moment";
  }

  /** The moment of gravity and water, positive when it turns the mass to the left. */
  private staticMoment(): number {
    const { slices } = this;
    let moment = 0;
    for (let i = 0; i < slices.count; i++) moment += slices.verticalForce(i) * slices.sin[i] + slices.waterMoment[i];
    return moment;
  }

  private orient(direction: number): void {
    const { count, sin, waterPush, waterMoment, surcharge, width, strip, porePressure } = this.slices;
    this.slices.direction = direction;
    for (let i = 0; i < count; i++) {
      sin[i] *= direction;
      waterPush[i] *= direction;
      waterMoment[i] *= direction;
      // A live load may be absent, so it is left out where it would hold the mass back (Purdue Fig. 4.6).
      if (sin[i] < 0) surcharge[i] = this.section.strips[strip[i]].deadPressure * width[i];
      // Water can bring the effective stress down to zero, and no further.
      const vertical = this.slices.verticalForce(i);
      if (porePressure[i] * width[i] > vertical) porePressure[i] = vertical / width[i];
    }
  }

  /** Slices the arc between two x, as if the mass slid to the left. */
  private fill(arc: Arc, left: number, right: number, crackSide: number): void {
    while (!this.fillIfRoom(arc, left, right)) this.slices = new Slices(2 * this.slices.capacity, this.slices.kh);
    const { slices } = this;
    slices.left = left;
    slices.right = right;
    if (this.hasFreeWater) {
      for (const column of [slices.pond, slices.waterPush, slices.waterMoment]) column.fill(0, 0, slices.count);
      addFreeWater(this.section, arc, slices, crackSide);
    }
    if (this.section.model.reinforcement.length > 0) {
      for (const column of [slices.activeForce, slices.activeMoment, slices.passiveForce, slices.passiveShare]) {
        column.fill(0, 0, slices.count);
      }
    }
  }

  private fillIfRoom(arc: Arc, left: number, right: number): boolean {
    const { strips, edges, tolerance, model } = this.section;
    const { crossings, slices } = this;
    const slicesPerLength = model.slices / (right - left);
    slices.count = 0;
    let from = left;
    for (let index = intervalAt(edges, left + tolerance); from < right; index++) {
      const strip = strips[index];
      const end = strip.right < right - tolerance ? strip.right : right;
      crossings.length = 0;
      for (let k = 1; k < strip.tops.length; k++) addCrossings(arc, strip.tops[k], strip, from, end - tolerance, crossings);
      if (strip.water) addCrossings(arc, strip.water, strip, from, end - tolerance, crossings);
      while (from < end) {
        let to = end;
        for (const x of crossings) if (x > from + tolerance && x < to) to = x;
        const count = Math.max(1, Math.ceil((to - from) * slicesPerLength - ROUNDING));
        if (slices.count + count > slices.capacity) return false;
        this.addSlices(arc, index, from, to, count);
        from = to;
      }
    }
    return true;
  }

  /** Equal slices between two x, where the arc stays in one soil. */
  private addSlices(arc: Arc, stripIndex: number, from: number, to: number, count: number): void {
    const { slices, section } = this;
    const { soils, gammaW, kh } = section.model;
    const strip = section.strips[stripIndex];
    const { tops, water } = strip;
    const middle = (from + to) / 2;
    // One point could be the very one at which the arc touches the soil below.
    const level = (arcHeight(arc, (from + middle) / 2) + arcHeight(arc, (middle + to) / 2)) / 2;
    let layer = 0;
    while (layer + 1 < tops.length && heightOf(tops[layer + 1], strip, middle) > level) layer++;
    const soil = strip.soils[layer];
    const { c, gamma, ru } = soils[soil];
    const tanPhi = section.tanPhi[soil];
    const width = (to - from) / count;
    const surcharge = (strip.deadPressure + strip.livePressure) * width;
    const sliverScale = 1 / (12 * arc.radius * width);

    let yLeft = arcHeight(arc, from);
    for (let k = 0, i = slices.count; k < count; k++, i++) {
      const x = from + (k + 0.5) * width;
      const yRight = arcHeight(arc, x + width / 2);
      const rise = yRight - yLeft;
      const length = Math.sqrt(width * width + rise * rise);
      // The sliver between chord and arc, l³ ÷ 12R, matters where the arc is steep: up to 0.5% of FS.
      const y = yLeft + rise / 2 - (length * length * length) * sliverScale;
      let top = heightOf(tops[0], strip, x);
      let stress = 0;
      let firstMoment = 0;
      for (let above = 0; above <= layer; above++) {
        const bottom = above < layer ? heightOf(tops[above + 1], strip, x) : Math.min(y, top);
        const part = (above < layer ? soils[strip.soils[above]].gamma : gamma) * (top - bottom);
        stress += part;
        firstMoment += part * (arc.yc - (top + bottom) / 2);
        top = bottom;
      }
      const perLength = 1 / length;
      const hydrostatic = water ? gammaW * (heightOf(water, strip, x) - y) : 0;
      slices.strip[i] = stripIndex;
      slices.soil[i] = soil;
      slices.x[i] = x;
      slices.y[i] = y;
      slices.width[i] = width;
      slices.sin[i] = rise * perLength;
      slices.cos[i] = width * perLength;
      slices.cohesion[i] = c;
      slices.tanPhi[i] = tanPhi;
      slices.weight[i] = stress * width;
      slices.surcharge[i] = surcharge;
      slices.porePressure[i] = hydrostatic > ru * stress ? hydrostatic : ru * stress;
      if (kh > 0) slices.seismicArm[i] = stress > 0 ? firstMoment / (stress * arc.radius) : 0;
      yLeft = yRight;
    }
    slices.count += count;
  }
}
