import {Builds, resultOf, runJob, write} from '@snekdown/build/toolkit'
import {reuseOf} from '@snekdown/compiler'
import {Cache} from '@snekdown/compiler/cache'

const shown = ({value, messages}) => ({
  value,
  messages: messages.map((message) => ({...message, text: String(message)}))
})

/**
 * Build `files` in a project as `watch` does. The result saves edited files, and gives the rebuild,
 * the way that it took, and a cold build.
 */
export async function watching(folder, files, more = {}) {
  const options = folder.options({
    input: 'main.md',
    output: 'out.html',
    cache: false,
    ...more
  })
  const save = (texts) => {
    for (const [name, text] of Object.entries(texts)) folder.write(name, text)
  }
  save(files)
  const builds = new Builds(options)
  await builds.next()

  return async (edited) => {
    save(edited)
    const outcome = await builds.next()
    return {
      way: reuseOf(outcome.job.run).standIns.size > 0 ? 'reused' : 'whole',
      rebuilt: shown(resultOf(write(outcome))),
      cold: shown(resultOf(await runJob(options, {cache: new Cache(undefined)})))
    }
  }
}
