import {Rolldown} from 'tsdown'

/**
 * For the bundler and the tests: `import code from './a.ts?script'` gives that module and all that
 * it imports as the text of one script for a page.
 */
export const browserScripts = {
  name: 'browser-scripts',
  load: {
    filter: {id: /\.ts\?script$/},
    async handler(id: string): Promise<string> {
      const {output} = await Rolldown.build({
        input: id.replace(/\?script$/, ''),
        output: {format: 'iife', minify: true},
        write: false
      })
      return `export default ${JSON.stringify(output[0].code)}`
    }
  }
} satisfies Rolldown.Plugin
