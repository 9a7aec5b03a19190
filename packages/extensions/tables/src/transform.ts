import type {Run, Steps} from '@snekdown/core'
import {text} from '@snekdown/model'
import {defineContainer, registryOf} from '@snekdown/placeholders/toolkit'
import {attachKeys, tableBlock, withCaptions} from './attach.ts'
import {resolveNotedImage, resolveTableBlock} from './figure.ts'
import {captionHtmlTables} from './html.ts'
import {setMinus} from './numbers.ts'

export function buildTables(run: Run): Steps {
  const htmlTables = captionHtmlTables(run)
  let hasContainers = false

  return {
    load(): void {
      // A container of this name from a user's extension wins.
      if (!registryOf(run).containers.has('table')) {
        defineContainer(run, 'table', ({metadata, children}) => {
          hasContainers = true
          return tableBlock(metadata, children)
        })
      }
      attachKeys(run)
    },
    collect: [
      (): void => {
        if (hasContainers) withCaptions(run)
      },
      htmlTables.find
    ],
    prepare: [
      htmlTables.replace,
      {
        snekTableBlock: (block, site) => [resolveTableBlock(run, block, site)],
        snekNotedImage: (node, site) => [resolveNotedImage(run, node, site)]
      }
    ],
    resolve: {
      // Those that have merged are gone.
      snekMergeMark: ({value, position}) => [text(value.slice(-1), position)],
      table(table) {
        if (run.settings.get('features.smart_punctuation')) setMinus(table)
      }
    }
  }
}
