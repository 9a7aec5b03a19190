import {parseCommandLine} from './arguments.ts'
import {runCommand} from './commands.ts'
import {Log} from './log.ts'

async function main(): Promise<void> {
  const log = new Log()
  try {
    process.exitCode = (await runCommand(parseCommandLine(process.argv.slice(2)), log)) ? 0 : 1
  } catch (error) {
    process.exitCode = log.failure(error)
  }
}

main()
