import {parseCommandLine} from './arguments.ts'
import {runCommand} from './commands.ts'
import {Log} from './log.ts'

export async function main(): Promise<void> {
  const log = new Log()
  try {
    process.exitCode = (await runCommand(parseCommandLine(process.argv.slice(2)), log)) ? 0 : 1
  } catch (error) {
    process.exitCode = log.failure(error)
  }
  // Once all is written, leave without freeing every object first. A plugin may have more to do.
  if (process.listenerCount('beforeExit') === 0) process.once('beforeExit', () => process.exit())
}
