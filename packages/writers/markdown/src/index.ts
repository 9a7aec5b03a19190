import {eachNode} from '@snekdown/model'
import {
  formulasAsTex,
  loweredToPortable,
  portableLowerings,
  portableStyle
} from '@snekdown/portable'
import type {PreparedDocument, Writer} from '@snekdown/prepare'
import {addCompanion, browserFormats, urlFromOutput} from '@snekdown/prepare'
import {gfmToMarkdown} from 'mdast-util-gfm'
import {toMarkdown} from 'mdast-util-to-markdown'

export const markdown: Writer = {
  capabilities: {
    lowering: 'markdown',
    lowerings: {...portableLowerings, ...formulasAsTex},
    html: true,
    // GitHub drops CSS filters and shows no PDF, so such images are changed and written beside it.
    images: ({alone}) => (alone ? undefined : {formats: browserFormats, linksFiles: true})
  },
  write: renderMarkdown
}

async function renderMarkdown(document: PreparedDocument): Promise<string> {
  eachNode(document.tree, (node) => {
    if (node.type !== 'image' && node.type !== 'imageReference') return
    const image = document.imageOf(node)
    if (image?.changed) Object.assign(node, {type: 'image', url: addCompanion(document, image)})
  })
  const tree = loweredToPortable(document.tree, document.sections, (url) =>
    urlFromOutput(url, document)
  )
  return toMarkdown(tree, {...portableStyle, extensions: [gfmToMarkdown({tablePipeAlign: false})]})
}
