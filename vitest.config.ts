import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/**/test/**/*.test.ts', 'test/*.test.ts'],
    // Generous, because tests start browsers and processes; no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000
  }
})
