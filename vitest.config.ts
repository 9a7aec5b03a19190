import {defineConfig} from 'vitest/config'

// Under the condition `snekdown`, the light package's `exports` lead to its sources.
export const ssr = {resolve: {conditions: ['snekdown', 'node']}}

export default defineConfig({
  ssr,
  test: {
    include: ['packages/{*,*/*}/test/**/*.test.ts', 'test/*.test.ts'],
    // Generous, because tests start browsers and processes; no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000
  }
})
