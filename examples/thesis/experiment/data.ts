/** The minimal standard generator of Park and Miller: numbers between 0 and 1. */
export function generator(seed: number): () => number {
  let state = seed
  return () => {
    state = (state * 16_807) % 2_147_483_647
    return state / 2_147_483_647
  }
}

// #region exact
/** Each binary32 number is a whole multiple of 2^-149, so integers add them without error. */
export function exactSum(terms: Float32Array): number {
  let sum = 0n
  for (const term of terms) sum += BigInt(term * 2 ** 149)
  return Number(sum) / 2 ** 149
}
// #endregion

/** Pairs that cancel, of sizes up to `scale`, shuffled among terms between 0 and 1. */
export function cancelling(length: number, scale: number, random: () => number): Float32Array {
  const large = Array.from({length: length / 4}, () => Math.fround(scale * random()))
  const small = Array.from({length: length / 2}, random)
  const keyed = [...large, ...large.map((term) => -term), ...small].map((term) => ({
    term,
    key: random()
  }))
  return Float32Array.from(
    keyed.sort((left, right) => left.key - right.key),
    ({term}) => term
  )
}
