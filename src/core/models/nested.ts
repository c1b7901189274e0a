import { quote } from "../errors";
import { coordinate, intervalOf } from "../points";
import { withSettingOrder } from "./formula/expression";
import { formulaModel } from "./formula/model";
import type { Model } from "./model";
import { expressionOf, restricted, traitsOf } from "./restricted";
import type { Sample, Search } from "./search/search";

/**
 * Gives a catalogue model its smaller one: itself, with the last parameter at the value that removes its term.
 * `name` is what the catalogue calls that, if anything.
 */
export function nested(model: Model, absentAt: number, name?: string): Model {
  const { search } = model;
  return Object.assign(model, {
    absentAt,
    search:
      absentAt === Infinity
        ? (sample: Sample, size: number) => inReciprocal(search(sample, size), size - 1)
        : search,
    withoutLastTerm(size: number): Model {
      const title = name ?? `${quote(model.name)} without ${model.parameterNames(size)[size - 1]}`;
      return restricted(model, title, { fixed: new Map([[size - 1, absentAt]]) });
    },
  });
}

/** Searches one value's reciprocal. Where its term is absent, noise puts the best fit beyond infinity half of the time. */
function inReciprocal(search: Search, position: number): Search {
  const turned = (values: readonly number[]): number[] =>
    values.map((value, j) => (j === position ? 1 / value : value));
  return {
    ...search,
    reparameterised: true,
    starts: () => search.starts().map(turned),
    toTheta: turned,
    fromTheta: turned,
    trial(values) {
      const curve = search.trial(turned(values));
      return {
        mean: (u) => curve.mean(u),
        gradient(u, out) {
          curve.gradient(u, out);
          out[position] /= -(values[position] ** 2);
        },
        linearGradient: (u, out) => curve.linearGradient(u, out),
        isDefined: (domain) => curve.isDefined(domain),
      };
    },
  };
}

/** A catalogue model with its two settings the other way round. */
export function swapped(base: Model): Model {
  const axes = [1, 0];
  const expression = withSettingOrder(expressionOf(base), axes);
  const size = expression.names.length;
  function starts(sample: Sample): number[][] {
    const settings = sample.settings.map((point) => axes.map((axis) => coordinate(point, axis)));
    const range = axes.map((axis) => intervalOf(sample.range, axis));
    const search = base.search({ ...sample, settings, range }, size);
    return search.starts().map((start) => search.toTheta(start));
  }
  const model = formulaModel({ ...traitsOf(base), settings: expression.settings }, () => expression, {
    starts,
  });
  return base.absentAt === undefined
    ? model
    : nested(model, base.absentAt, base.withoutLastTerm?.(size)?.name);
}
