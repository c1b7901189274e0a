import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { domainAround, intervalsOf, pointOf } from "../../core/points";
import { usePane } from "../context";
import { Notice } from "../controls/text";
import { short } from "../format";
import { withLimit } from "../state/edits";

/** A setting is far beyond the data if it lies outside them by more than this share of their range. */
const FAR = 0.5;

/** Questions a plan that trusts the fitted curve where nothing was measured. */
export function BeyondData(): ReactElement | null {
  const { store, answers } = usePane();
  const { pilot, plan, labels, guess } = answers;
  if (!pilot || !guess) return null;
  const measured = intervalsOf(domainAround(pilot.rows.map(({ settings }) => pointOf(settings))));
  for (const [k, { lower, upper }] of measured.entries()) {
    const outside = (u: number): number => Math.max(lower - u, u - upper);
    const [furthest] = (plan.value ?? []).map((row) => row[k]).sort((a, b) => outside(b) - outside(a));
    const far = furthest !== undefined && outside(furthest) > FAR * (upper - lower);
    if (!far && !(plan.problem && guess.limits[k].upper === Infinity)) continue;
    const keep = (): void =>
      store.editStudy((study) => withLimit(withLimit(study, k, 1, lower), k, 2, upper));
    return (
      <Notice
        intent="warning"
        actions={
          <Button size="small" onClick={keep}>
            Keep to {short(lower)}–{short(upper)}
          </Button>
        }
      >
        {far ? `The plan goes to ${short(furthest)}` : "There is no highest setting"}, but your data for{" "}
        {labels.settings[k]} only run from {short(lower)} to {short(upper)}. Can you run that, and does the
        curve still hold there?
      </Notice>
    );
  }
  return null;
}
