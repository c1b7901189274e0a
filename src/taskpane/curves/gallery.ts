import type { Sketch } from "./sketches";
import * as sketches from "./sketches";

/** A picture in the gallery: a model, as one field knows it. */
export interface Look {
  /** Kept in saved states. It is the model's name, unless two pictures share a model. */
  readonly id: string;
  readonly model: string;
  readonly title: string;
  readonly sketch?: Sketch;
  /** For the picture of a model that has no sketch. Settings in a picture run from 0 to 10. */
  readonly theta?: readonly number[];
  /** The field draws it on a log axis. */
  readonly log?: boolean;
  readonly binomial?: boolean;
  /** What the field often wants besides the parameters. */
  readonly quantities?: readonly string[];
  /** What the field calls the settings, until the user names them. */
  readonly settings?: readonly string[];
}

function look(model: string, title: string, drawn: Sketch | number[], more?: Partial<Look>): Look {
  return {
    id: model,
    model,
    title,
    ...(Array.isArray(drawn) ? { theta: drawn } : { sketch: drawn }),
    ...more,
  };
}

const ENZYME = { quantities: ["Vmax/Km"], settings: ["Substrate"] };
const INHIBITED = { ...ENZYME, settings: ["Substrate", "Inhibitor"] };
const DOSE = { settings: ["Dose"], log: true };

export const GALLERY: readonly (readonly [field: string, looks: readonly Look[]])[] = [
  [
    "Crops and animals",
    [
      look("IQ1", "Inverse quadratic", sketches.IQ1),
      look("MITSCHERLICH", "Mitscherlich", sketches.MITSCHERLICH),
      look("QUADRATICPLATEAU", "Quadratic, then flat", sketches.QUADRATIC_PLATEAU),
      look("LINEARPLATEAU", "Straight, then flat", sketches.LINEAR_PLATEAU),
      look("POLY2", "Parabola", sketches.PARABOLA),
      look("WOOD", "Wood's lactation", sketches.WOOD),
    ],
  ],
  [
    "Enzymes",
    [
      look("MM", "Michaelis–Menten", sketches.MM, ENZYME),
      look("HALDANE", "Substrate inhibition", sketches.HALDANE, ENZYME),
      look("HILL", "Cooperative (Hill)", sketches.HILL),
      look("COMPETITIVE", "Competitive inhibitor", sketches.inhibition("low"), INHIBITED),
      look("UNCOMPETITIVE", "Uncompetitive inhibitor", sketches.inhibition("high"), INHIBITED),
      look("NONCOMPETITIVE", "Non\u00adcompetitive inhibitor", sketches.inhibition("any"), INHIBITED),
      look("MIXED", "Mixed inhibitor", sketches.inhibition("low", "high"), INHIBITED),
      look("SEQUENTIAL", "Two substrates, sequential", [1, 1, 2, 4]),
      look("PINGPONG", "Two substrates, ping-pong", [1, 2, 3]),
    ],
  ],
  [
    "Dose and response",
    [
      look("4PL", "Falling (IC50)", sketches.FALLING, { ...DOSE, id: "IC50" }),
      look("4PL", "Rising (EC50)", sketches.RISING, DOSE),
      look("5PL", "Lopsided (5PL)", sketches.LOPSIDED, DOSE),
      look("EMAX", "Emax", sketches.EMAX),
      look("LOGISTIC", "Against log dose", sketches.LOGISTIC),
      look("ONECOMP", "Absorbed, then cleared", sketches.ONE_COMPARTMENT),
      look("LOGIT", "Yes or no (logit)", sketches.LOGIT, { binomial: true }),
      look("PROBIT", "Yes or no (probit)", sketches.PROBIT, { binomial: true }),
    ],
  ],
  [
    "Growth and decay",
    [
      look("GROWTH", "Logistic growth", sketches.GROWTH),
      look("GOMPERTZ", "Gompertz", sketches.GOMPERTZ),
      look("DECAY", "Decay", sketches.DECAY),
      look("BIEXP", "Two-phase decay", sketches.TWO_PHASES),
    ],
  ],
  [
    "Polynomials and their inverses",
    [
      look("IL", "Inverse linear", sketches.IL),
      look("IQ2", "Inverse quadratic, second form", sketches.IQ2),
      look("IP3", "Inverse polynomial", [1, 0.2, 0, 0.01]),
      look("HAINES", "Haines", [0.5, 2, 0.1, 0.2]),
      look("POLY3", "Polynomial", [0, 2.1, -0.5, 0.033]),
      look("NELDER", "Two nutrients (Nelder)", [4, 1, 1, 0.2, 0.05, 0.05]),
      look("SURFACE", "Response surface", [5, 1, 1, -0.1, -0.1, 0.04]),
    ],
  ],
];

export const LOOKS: readonly Look[] = GALLERY.flatMap(([, looks]) => looks);

/** Whether a setting's name is one that the pane gave it. */
export function isUnnamed(name: unknown): boolean {
  return name === "Setting" || LOOKS.some(({ settings }) => settings?.includes(String(name)));
}

/** The picture of exactly this model text. Where there are two, `chosen` says which. */
export function lookOf(model: string, chosen = ""): Look | undefined {
  const fitting = LOOKS.filter((one) => one.model === model.trim().toUpperCase());
  return fitting.find(({ id }) => id === chosen) ?? fitting.at(-1);
}

/** The parameters of a look's picture. */
export function pictured({ sketch, theta = [] }: Look): readonly number[] {
  return sketch ? sketch.parameters(sketch.features.map(({ example }) => example)) : theta;
}
