// Runs every property with a fresh seed, each for some seconds: npm run fuzz [seconds] [file]
import {spawnSync} from 'node:child_process'

const [seconds = '10', filter = 'properties'] = process.argv.slice(2)
const {status} = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', '--reporter=verbose', '--maxWorkers=100%', filter],
  {env: {...process.env, FUZZ_SECONDS: seconds}, stdio: 'inherit'}
)
process.exitCode = status ?? 1
