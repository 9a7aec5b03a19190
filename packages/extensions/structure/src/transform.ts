import type {Run, Site, Steps} from '@snekdown/core'
import {defineContainer, registryOf} from '@snekdown/placeholders/toolkit'
import type {Code} from 'mdast'
import {alertOf, variants} from './alerts.ts'
import {resolveBlock} from './blocks.ts'
import {addCaptions} from './captions.ts'
import {readDivisions} from './divisions.ts'
import {bracketsOf, readFences} from './fences.ts'
import {declareKinds} from './kinds.ts'
import type {SnekBlock} from './nodes.ts'
import {rawOf} from './raw.ts'
import {separateImages} from './subfigures.ts'

export function buildStructure(run: Run): Steps {
  const divisions = readDivisions(run)
  const fences: [Code, Site][] = []
  let hasContainers = false

  return {
    load() {
      define('figure', 'figure')
      define('abstract', 'abstract')
      define('landscape', 'landscape')
      define('lang', 'lang')
      for (const name of variants) define('callout', name)
      for (const name of declareKinds(run)) define('statement', name)
    },
    instantiate: {
      code(code, site) {
        const raw = rawOf(code)
        if (!raw && bracketsOf(code)) fences.push([code, site])
        return raw && [raw]
      },
      blockquote(quote, site) {
        const alert = run.settings.get('features.alerts') && alertOf(quote, site)
        return alert ? [alert] : undefined
      }
    },
    collect(): void {
      if (fences.length > 0 || hasContainers) addCaptions(run, readFences(run, fences))
    },
    prepare: [divisions.prepare, {snekBlock: (block, site) => [resolveBlock(run, block, site)]}],
    resolve: divisions.resolve
  }

  function define(form: SnekBlock['form'], name: string): void {
    // A container of this name from a user's extension wins.
    if (registryOf(run).containers.has(name)) return
    defineContainer(run, name, ({metadata, children}) => {
      hasContainers = true
      const content =
        form === 'figure' ? children.flatMap((child) => separateImages(run, child)) : children
      return {type: 'snekBlock', form, name, metadata, children: content}
    })
  }
}
