import {readFileSync} from 'node:fs'
import {Rolldown} from 'tsdown'

/**
 * For the bundler and the tests: `import code from './a.ts?script'` gives that module and all that
 * it imports as the text of one script for a page. `./a.py?raw` gives a script for Python or R as it is.
 */
export const browserScripts = {
  name: 'browser-scripts',
  load: {
    filter: {id: /\.ts\?script$|\.(?:py|R)\?raw$/},
    async handler(id: string): Promise<string> {
      if (id.endsWith('?raw'))
        return `export default ${JSON.stringify(readFileSync(id.slice(0, -'?raw'.length), 'utf8'))}`
      const {output} = await Rolldown.build({
        input: id.replace(/\?script$/, ''),
        output: {format: 'iife', minify: true},
        write: false
      })
      return `export default ${JSON.stringify(output[0].code)}`
    }
  }
} satisfies Rolldown.Plugin
