import {render, review} from '@snekdown/build'
import {project} from '../../../test/support/project.ts'
import {WordFile} from './word.ts'

export const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
const works = '@book{knuth, author = {Knuth, Donald}, title = {Art}, year = {1968}}\n'
const manifest = '[imports]\nincluded_bibliography = ["works.bib"]\n'

/** A project whose Word file has gone out. `back` brings the edited file in. */
export async function sent(source, files = {}, options = {}) {
  const site = project({'main.md': source, 'works.bib': works, 'Manifest.toml': manifest, ...files})
  const docx = (more) => render(site.options({format: 'docx', ...options, ...more}))
  const build = async (more) => {
    const {value, messages} = await docx(more)
    if (!value) throw new Error(messages.join('\n'))
    return new WordFile(value)
  }
  const word = await build()
  let isSaved = false
  return {
    ...site,
    word,
    build,
    render: docx,
    save(alter) {
      site.write('returned.docx', word.save(alter))
      isSaved = true
    },
    async back(more = {}) {
      if (!isSaved) this.save()
      const result = await review(site.options({returned: 'returned.docx', ...options, ...more}))
      const said = result.messages.filter(({ruleId}) => ruleId !== 'output-replaced')
      return {...result, source: site.read('main.md'), said: said.map(({reason}) => reason)}
    }
  }
}

/** The source with all changes rejected, and without comments. */
export const rejected = (marked) =>
  marked.replace(
    /\{~~(.*?)~>.*?~~\}|\{--(.*?)--\}|\{\+\+.*?\+\+\}|\{>>(?:\\.|[^\\])*?<<\}|\{==|==\}/gs,
    (_, old, removed) => old ?? removed ?? ''
  )
