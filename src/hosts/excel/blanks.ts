// Excel may deliver a blank cell as 0. The workbook is asked which it is, but only if the answer depends on it.
import { InputError, NoAnswerError, quote, Refusal, say, term } from "../../core/errors";
import type { Cell, Cells } from "../../functions/cells/cell";
import type { Parameter } from "../../functions/define";
import type { Outcome } from "../background/messages";
import { PATIENCE_SECONDS } from "./deadline";
import { lookAt, type Sight } from "./look";
import { asRows, replaceZeros, settleZeros } from "./zeros";

/** An argument from cells, in which a 0 may be a blank. */
export interface Doubt {
  readonly index: number;
  readonly name: string;
  readonly address: string;
}

/** One call, to be worked out for any reading of its arguments. */
export interface Readings {
  /** Undefined if it would take long. */
  now(args: Cells[]): Outcome | undefined;
  call(args: Cells[]): Outcome | Promise<Outcome>;
}

/** An array computed in the formula has no address, and there a zero is a zero. */
export function doubtsOf(
  parameters: readonly Parameter[],
  args: Cells[],
  addresses: readonly (string | undefined)[] | undefined,
): Doubt[] {
  if (!addresses || typeof Excel === "undefined") return [];
  return parameters.flatMap(({ name, blanksMatter }, index) => {
    const address = addresses[index];
    const isDoubtful = blanksMatter && address && asRows(args[index]).some((row) => row.includes(0));
    return isDoubtful ? [{ index, name, address }] : [];
  });
}

export function despiteDoubts(
  args: Cells[],
  doubts: readonly Doubt[],
  readings: Readings,
): Outcome | Promise<Outcome> {
  const asBlanks = readings.now(withZerosAs(null, args, doubts));
  if (asBlanks && !blames(asBlanks, doubts)) {
    const asZeros = readings.now(withZerosAs("0", args, doubts));
    if (asZeros && areAlike(asBlanks, asZeros)) return asZeros;
  }
  return afterLooking(args, doubts, readings);
}

async function afterLooking(given: Cells[], doubts: readonly Doubt[], readings: Readings): Promise<Outcome> {
  const sights = await Promise.all(doubts.map(({ address }) => lookAt(address)));
  const args = [...given];
  const left = doubts.filter(({ index }, i) => {
    const sight = sights[i];
    const settled = typeof sight === "string" ? undefined : settleZeros(given[index], sight);
    if (settled !== undefined) args[index] = settled;
    return settled === undefined;
  });
  if (left.length === 0) return readings.call(args);

  // A bare 0 is a zero wherever it can be one.
  const [asGiven, asBlanks] = await Promise.all([
    readings.call(args),
    readings.call(withZerosAs(null, args, left)),
  ]);
  const mishap = [asGiven, asBlanks].find((one) => "error" in one && !(one.error instanceof Refusal));
  if (mishap || areAlike(asGiven, asBlanks)) return mishap ?? asGiven;
  return { error: unsettled(left[0], sights[doubts.indexOf(left[0])]) };
}

function withZerosAs(cell: Cell, args: Cells[], doubts: readonly Doubt[]): Cells[] {
  return args.map((cells, i) =>
    doubts.some(({ index }) => index === i) ? replaceZeros(cells, () => cell) : cells,
  );
}

/** Whether it is a failure that some mixture of blanks and zeros might avoid. */
function blames(outcome: Outcome, doubts: readonly Doubt[]): boolean {
  if (!("error" in outcome)) return false;
  const { error } = outcome;
  return !(error instanceof InputError) || doubts.some(({ name }) => name === error.argument);
}

function areAlike(a: Outcome, b: Outcome): boolean {
  const gist = (outcome: Outcome): string =>
    "error" in outcome ? String(outcome.error) : JSON.stringify(outcome.result);
  return gist(a) === gist(b);
}

function unsettled({ name, address }: Doubt, sight: Sight): Refusal {
  const cause = say`${term(name)} has zeros that may be blank cells, and`;
  if (sight === "silent") {
    return new NoAnswerError(
      say`${cause} Excel did not show ${quote(address)} within ${PATIENCE_SECONDS} seconds.`,
      "Finish editing any cell, then enter the formula again, or use a smaller range.",
    );
  }
  return new InputError(
    name,
    say`${cause} ${quote(address)} cannot be read to tell which.`,
    "Copy the cells into this workbook, and refer to them as one plain range, such as B2:B20.",
  );
}
