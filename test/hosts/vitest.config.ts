import {defineConfig} from 'vitest/config'

import {browserScripts} from '../../scripts/browser-scripts.ts'
import {ssr} from '../../vitest.config.ts'

export default defineConfig({
  ssr,
  plugins: [browserScripts],
  test: {
    include: ['test/hosts/*.test.ts'],
    globalSetup: 'test/hosts/support/pack.ts',
    // Each file runs compilers that need much memory, but also waits for installs and servers.
    maxWorkers: 2,
    // Generous, because tests install and build whole sites; no test measures time.
    testTimeout: 900_000,
    hookTimeout: 900_000,
    expect: {poll: {timeout: 180_000, interval: 250}}
  }
})
