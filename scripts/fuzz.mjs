// Runs every property with a fresh seed, each for some seconds: npm run fuzz [seconds]
import {spawnSync} from 'node:child_process'

const env = {...process.env, FUZZ_SECONDS: process.argv[2] ?? '60'}
const {status} = spawnSync('npx vitest run properties', {env, shell: true, stdio: 'inherit'})
process.exitCode = status ?? 1
