/**
 * The penalty schedule of the method of multipliers. Softness is the reciprocal of the penalty, and the multipliers
 * move at a rate of about weight/softness, so the smallest weight in the optimum sets how low it must go.
 */
export class PenaltySchedule {
  private stage = 0;
  private roundsAtRounding = 0;
  private roundsInStage = 0;

  get softness(): number {
    return APPROACH[this.stage] ?? SWEEP[(this.stage - APPROACH.length) % SWEEP.length];
  }

  /** True once the approach has failed, which means that the optimum has weights too small for it to see. */
  get isSweeping(): boolean {
    return this.stage > APPROACH.length + 1;
  }

  /** Multipliers that move while points are still being added can cycle, so in a long stage they wait for its end. */
  get holdsMultipliers(): boolean {
    return this.roundsInStage > MOST_ROUNDS_UNHELD;
  }

  /** For multipliers that are already near their optimum. */
  skipSoftest(): void {
    this.stage = 2;
  }

  /** Moves on when the softened problem is solved: no point is left to add, or what one could gain is below the softness. */
  advance(excess: number, hasNewPoints: boolean): void {
    this.roundsInStage++;
    this.roundsAtRounding += Number(excess < RESTING_SOFTNESS);
    if (hasNewPoints && excess >= this.softness && this.roundsAtRounding <= MOST_ROUNDS_AT_ROUNDING) return;
    this.stage++;
    this.roundsAtRounding = this.roundsInStage = 0;
  }
}

/** The lowest softness at which rounding, magnified by its reciprocal, leaves the witness good to ten digits. */
export const RESTING_SOFTNESS = 1e-6;
/** Below the resting softness rounding alone can keep the sensitivity above 1, so a stage ends after this many rounds. */
const MOST_ROUNDS_AT_ROUNDING = 3;
/** An ordinary stage takes one to three rounds. */
const MOST_ROUNDS_UNHELD = 6;

/** A tenth each stage, then rests. Nearly every optimum is certified on the way. */
const APPROACH = [1e-2, 1e-3, 1e-4, 1e-5, RESTING_SOFTNESS, RESTING_SOFTNESS, RESTING_SOFTNESS];
/** Down to where the design finds its tiny weights, then back up to where the witness loses its rounding; repeated. */
const SWEEP = [1e-7, 1e-8, 1e-9, 1e-10, 1e-11, 1e-12, 1e-10, 1e-8, RESTING_SOFTNESS, RESTING_SOFTNESS];
