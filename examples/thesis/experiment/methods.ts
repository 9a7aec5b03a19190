/** Rounds to binary32. Every operation below goes through it. */
const fl = Math.fround

// #region recursive
export function recursive(terms: Float32Array): number {
  let sum = 0
  for (const term of terms) sum = fl(sum + term)
  return sum
}
// #endregion

// #region pairwise
export function pairwise(terms: Float32Array): number {
  if (terms.length < 2) return terms[0] ?? 0
  const middle = Math.floor(terms.length / 2)
  return fl(pairwise(terms.subarray(0, middle)) + pairwise(terms.subarray(middle)))
}
// #endregion

// #region kahan
export function kahan(terms: Float32Array): number {
  let sum = 0
  let lost = 0
  for (const term of terms) {
    const corrected = fl(term + lost)
    const next = fl(sum + corrected)
    lost = fl(corrected - fl(next - sum))
    sum = next
  }
  return sum
}
// #endregion

// #region neumaier
export function neumaier(terms: Float32Array): number {
  let sum = 0
  let lost = 0
  for (const term of terms) {
    const [large, small] = Math.abs(sum) >= Math.abs(term) ? [sum, term] : [term, sum]
    sum = fl(large + small)
    lost = fl(lost + fl(small - fl(sum - large)))
  }
  return fl(sum + lost)
}
// #endregion

export const methods = {Recursive: recursive, Pairwise: pairwise, Kahan: kahan, Neumaier: neumaier}
