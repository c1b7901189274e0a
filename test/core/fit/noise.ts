/** Standard normal numbers from a stream of uniform ones, by Box and Muller's method. */
export function normal(random) {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}
