import { checkpoint } from "../context";

/** Keeps each hopeless attempt at one goal to about a second. */
const MOST_ASSESSMENTS = 40_000;
/** Ends a hopeless search over many goals within a minute or so. */
const [MOST_GRADIENTS, GRADIENTS_PER_GOAL] = [5e7, 5000];

/** How much a search may still do. It is counted and not timed, so that results never vary. */
export class Effort {
  private assessments = MOST_ASSESSMENTS;
  private gradients: number;

  constructor(private readonly goals: number) {
    this.gradients = MOST_GRADIENTS + GRADIENTS_PER_GOAL * goals;
  }

  get isSpent(): boolean {
    return this.assessments < 0 || this.gradients < 0;
  }

  /** Counts one assessment of a design with so many points, and its share of a Newton step's algebra. */
  spend(points: number): void {
    checkpoint();
    this.assessments--;
    this.gradients -= this.goals * points + points ** 4 / 200;
  }

  beginAttempt(): void {
    this.assessments = MOST_ASSESSMENTS;
  }
}
