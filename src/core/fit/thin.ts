import type { Sample } from "../models/search/search";

/**
 * A sample of at most about 2·`count` settings with the same shape, on which many starts can be tried quickly.
 * Neighbours are averaged, but never across a wide gap, so that a few far settings keep their say.
 */
export function thinned(sample: Sample, count = 60): Sample {
  const { settings, responses, weights, range } = sample;
  if (settings.length <= 2 * count) return sample;
  const [most, widest] = [settings.length / count, (range.upper - range.lower) / count];
  const bins = { settings: [] as number[], responses: [] as number[], weights: [] as number[], range };
  for (let first = 0, i = 0; first < settings.length; first = i) {
    let [u, y, weight] = [settings[first], 0, 0];
    for (; i < settings.length && i - first < most && settings[i] - settings[first] <= widest; i++) {
      if (weights[i] === 0) continue;
      weight += weights[i];
      u += ((settings[i] - u) * weights[i]) / weight;
      y += ((responses[i] - y) * weights[i]) / weight;
    }
    bins.settings.push(u);
    bins.responses.push(y);
    bins.weights.push(weight);
  }
  return bins;
}
