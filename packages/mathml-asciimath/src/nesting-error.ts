/** Thrown for a formula whose brackets and commands nest too deeply. */
export class NestingError extends Error {
  override name = 'NestingError'
}
