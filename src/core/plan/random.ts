/**
 * A stream of numbers in [0, 1) that depends only on the seed: a Weyl sequence put through MurmurHash3's
 * finaliser. Run sheets in saved workbooks depend on every bit of it, so it must never change.
 */
export function seededRandom(seed: number): () => number {
  let state = 0;
  for (const character of String(seed)) state = mix(state + character.charCodeAt(0));
  return () => mix((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
}

function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
