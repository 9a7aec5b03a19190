import {defineConfig} from 'vitest/config'
import {browserScripts} from './scripts/browser-scripts.ts'

// Under the condition `snekdown`, the light package's `exports` lead to its sources.
export const ssr = {resolve: {conditions: ['snekdown', 'node']}}

export default defineConfig({
  ssr,
  plugins: [browserScripts],
  test: {
    include: ['packages/{*,*/*}/test/**/*.test.ts', 'test/*.test.ts'],
    // Generous, because tests start browsers and processes; no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000
  }
})
