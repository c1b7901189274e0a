/** A name that each host words in its own way: "theta" is an argument in a cell, and "the guess" in the pane. */
export interface Term {
  readonly term: string;
}

/** Text, or a phrase of text and terms. It is plain data, so it can cross to and from a worker. */
export type Words = string | readonly (string | Term)[];

/** What to say for a term. One that is left out is said as it is spelt. */
export type Vocabulary = Readonly<Record<string, Words>>;

const partsOf = (words: Words): readonly (string | Term)[] => (typeof words === "string" ? [words] : words);

export const term = (name: string): Words => [{ term: name }];

/**
 * A phrase in which braces mark the terms: say`{theta} gives a pole at ${show(u)}.` Only the literal text is
 * searched for braces, so whatever a user typed stays text.
 */
export function say(literals: TemplateStringsArray, ...values: (Words | number)[]): Words {
  return literals.flatMap((literal, i) => [
    ...literal.split(/\{([^{}]+)\}/).map((part, n) => (n % 2 === 0 ? part : { term: part })),
    ...partsOf(typeof values[i] === "number" ? String(values[i]) : (values[i] ?? "")),
  ]);
}

/** The phrase with some of its terms replaced, by text or by other terms. */
export function translated(words: Words, vocabulary: Vocabulary): Words {
  return partsOf(words).flatMap((part) =>
    typeof part !== "string" && Object.hasOwn(vocabulary, part.term) ? partsOf(vocabulary[part.term]) : part,
  );
}

export function textOf(words: Words, vocabulary: Vocabulary = {}): string {
  return partsOf(translated(words, vocabulary))
    .map((part) => (typeof part === "string" ? part : part.term))
    .join("");
}
