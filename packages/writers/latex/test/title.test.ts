import {build} from '@snekdown/build'
import {expect} from 'vitest'
import {project} from '../../../../test/support/project.ts'
import {compiled, texTest} from './support.ts'

const raw = String.raw

async function pages(metadata, files) {
  const folder = project({'main.md': `---\ntitle: Tides\n${metadata}\n---\n\nText`, ...files})
  await build(folder.options({output: 'main.tex', dialects: ['quarto']}))
  return compiled(folder)
}

texTest('a header’s own `\\maketitle` is used, with what the header sets for it', async () => {
  const header = raw`\newcommand\school{None}\newcommand{\School}[1]{\renewcommand\school{#1}}
\renewcommand\maketitle{\school: \thetitle\par}\School{Leeds}`
  expect(await pages('include-in-header: h.tex', {'h.tex': header})).toMatchObject({
    faults: [],
    text: expect.stringMatching(/^Leeds: Tides Text/)
  })
})

texTest('the title page of `before-body.tex` is the only one', async () => {
  const files = {'before-body.tex': raw`\begin{titlepage}On $title$\end{titlepage}`}
  expect(await pages('template-partials: [before-body.tex]', files)).toMatchObject({
    faults: [],
    text: expect.stringMatching(/^On Tides Text/)
  })
})
