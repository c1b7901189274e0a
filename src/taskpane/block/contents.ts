import type { PaneState } from "../state/state";
import type { Fit } from "../study/fit";
import type { OwnDesign } from "../study/own";
import type { Plan } from "../study/plan";
import type { Band } from "./page";

/** What goes into a block, and in what form. */
export interface Contents {
  readonly plan: Plan;
  readonly labels: PaneState["labels"];
  readonly own?: OwnDesign;
  readonly fit?: Fit;
  /** Formulas that follow the inputs, and not their values. */
  readonly live: boolean;
  /** The order of the run sheet. Undefined for no run sheet. */
  readonly seed?: number;
  readonly chart: boolean;
}

/** The bands that several parts of a block write to. */
export interface Bands {
  readonly inputs: Band;
  /** Wide tables of a fixed size, one below another. */
  readonly reports: Band;
  /** A new band on the far right, for a long list. */
  data(columns?: number): Band;
}
