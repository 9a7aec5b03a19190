import {loweredToPortable, portableLowerings, portableStyle} from '@snekdown/portable'
import type {PreparedDocument, Writer} from '@snekdown/prepare'
import {urlFromOutput} from '@snekdown/prepare'
import {gfmToMarkdown} from 'mdast-util-gfm'
import {toMarkdown} from 'mdast-util-to-markdown'
import {writeFilteredImages} from './images.ts'

export const markdown: Writer = {
  capabilities: {lowering: 'markdown', lowerings: portableLowerings, html: true},
  write: renderMarkdown
}

async function renderMarkdown(document: PreparedDocument): Promise<string> {
  await writeFilteredImages(document)
  const tree = loweredToPortable(document.tree, document.sections, (url) =>
    urlFromOutput(url, document)
  )
  return toMarkdown(tree, {...portableStyle, extensions: [gfmToMarkdown({tablePipeAlign: false})]})
}
