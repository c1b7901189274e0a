import { Refusal, restated, say, type Place } from "../errors";
import { textOf, translated, type Words } from "../wording";

/** The result, or undefined where there is an explanation in its place. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** One of many guesses at the parameters. */
interface Guess {
  /** Its values, such as "Ki = 0". */
  readonly values: Words;
  /** What it is among: "low and high", or "scenarios". */
  readonly source: Words;
  readonly argument: string;
  readonly place?: Place;
}

/** A refusal of theta, for a question that has many guesses in its place. */
export function forGuess(error: unknown, { values, source, argument, place }: Guess): unknown {
  return restated(error, {}, ({ cause, remedy, argument: blamed, place: own }) => {
    const isAboutTheta = textOf(cause, { theta: "\n" }).startsWith("\n");
    return {
      cause: isAboutTheta
        ? translated(cause, { theta: values })
        : say`For ${values}: ${translated(cause, { theta: "this guess" })}`,
      remedy: remedy && translated(remedy, { theta: source }),
      ...(blamed === "theta" && { argument, place: own ?? place }),
    };
  });
}
