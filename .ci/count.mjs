// Sums vitest's JSON reports. A skipped test, and a file that did not load, count as failed.
import {readFileSync} from 'node:fs'

const files = process.argv
  .slice(2)
  .flatMap((path) => JSON.parse(readFileSync(path, 'utf8')).testResults)
const tests = files.flatMap((file) => file.assertionResults)
const passed = tests.filter(({status}) => status === 'passed').length
const broken = files.filter(
  (file) =>
    file.status === 'failed' && file.assertionResults.every(({status}) => status === 'passed')
)
const failed = tests.length - passed + broken.length

console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 || passed === 0 ? 1 : 0
