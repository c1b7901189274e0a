type Rewording = readonly [from: RegExp, to: string];

const WORDS: readonly Rewording[] = [
  [/, (or give start|or use IQEXACT)\./, "."],
  [/\btheta, lower and upper\b/, "the guess and the limits"],
  [/\btheta\b/g, "the guess"],
  [/\blower and upper\b/g, "the limits"],
  [/\b(lower|upper)\b(?= \(|$| is| holds)/g, "the $1 limit"],
  [/\bBring low and high closer together\b/, "Allow for less doubt"],
  [/\bCheck low and high\b/, "Allow for less doubt"],
  [/\bbetween low and high\b/, "within this doubt"],
  [/\bmaxRepeats\b/g, "the cap"],
  [/\bsigma\b/g, "the noise"],
  [/^runs\b/, "the number of runs"],
  [/^variance is\b/, "the power is"],
  [/^variance\b/, "noise of power"],
  [/^(design|target|model|pilot|formula)\b/, "the $1"],
  [/^(allowed|existing)\b/, "this list"],
];

/** Elsewhere, u is the setting in a formula. */
const DATA: Rewording = [/(^| )[uy](?= [a-z]{2})/g, "$1the pilot"];

/** The functions' messages name worksheet arguments, which the pane does not show. Quotations are left alone. */
export function inPaneWords(message: string, ofFit: boolean): string {
  const words = ofFit ? [...WORDS, DATA] : WORDS;
  const reworded = message
    .replace('use "constant"', "choose scatter that is the same at every response")
    .split(/("[^"]*")/)
    .map((part, i) => (i % 2 ? part : words.reduce((text, [from, to]) => text.replace(from, to), part)))
    .join("");
  return reworded.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}
