import type { Sample } from "../models/search/search";
import { comparePoints, coordinate, isInterval } from "../points";
import type { Interval } from "../types";

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** A smaller sample of the same shape, on which many starts can be tried quickly. */
export function thinned(sample: Sample, count = 60): Sample {
  if (sample.settings.length <= 2 * count) return sample;
  const { range, blocks } = sample;
  return isInterval(range) && !blocks ? binned(sample, range, count) : picked(sample, 3 * count);
}

/** Neighbours are averaged, but never across a wide gap, so that a few far settings keep their say. */
function binned({ settings, responses, weights }: Sample, range: Interval, count: number): Sample {
  const order = settings.map((_, i) => i).sort((a, b) => comparePoints(settings[a], settings[b]));
  const at = (rank: number): number => coordinate(settings[order[rank]], 0);
  const [most, widest] = [order.length / count, (at(order.length - 1) - at(0)) / count];
  const bins = { settings: [] as number[], responses: [] as number[], weights: [] as number[], range };
  for (let first = 0, rank = 0; first < order.length; first = rank) {
    let [u, y, weight] = [at(first), 0, 0];
    for (; rank < order.length && rank - first < most && at(rank) - at(first) <= widest; rank++) {
      const i = order[rank];
      if (weights[i] === 0) continue;
      weight += weights[i];
      u += ((at(rank) - u) * weights[i]) / weight;
      y += ((responses[i] - y) * weights[i]) / weight;
    }
    bins.settings.push(u);
    bins.responses.push(y);
    bins.weights.push(weight);
  }
  return bins;
}

/** One entry from each of `count` stretches, at uneven places, so that no pattern or wave falls between them. */
export function picked(sample: Sample, count: number): Sample {
  const { settings, responses, weights, range, blocks } = sample;
  if (settings.length <= count) return sample;
  const places = Array.from(
    { length: count },
    (_, k) => ((k + ((k * k * GOLDEN) % 1)) * settings.length) / count,
  );
  const kept = [...new Set(places.map(Math.floor))];
  const of = <T>(list: readonly T[]): T[] => kept.map((i) => list[i]);
  // Blocks with hardly an entry each would absorb them all. So many shifts are as good as noise.
  const few = blocks && new Set(of(blocks)).size <= count / 4;
  return {
    settings: of(settings),
    responses: of(responses),
    weights: of(weights),
    range,
    blocks: few ? of(blocks) : undefined,
  };
}
