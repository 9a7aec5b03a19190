import {foldKey, type Run, type Site, type Steps, symbolsOf} from '@snekdown/core'
import {fields, placeholderValues, readMetadata, readPairs} from '@snekdown/metadata/toolkit'
import {plainText} from '@snekdown/model'
import type {Heading, PhrasingContent} from 'mdast'
import {defineClock} from './clock.ts'
import {hoist} from './hoist.ts'
import type {SnekPlaceholder} from './nodes.ts'
import {defineText, registryOf, type TextPlaceholder} from './registry.ts'

/** Text, or a function of the placeholder's metadata that gives text. */
export type CustomPlaceholder = string | ((metadata: ReadonlyMap<string, string>) => string)

const standardNames = ['title', 'subtitle', 'author', 'description', 'keywords', 'language']

/** Defines the placeholders that give text. Each step overrides the ones before it. */
export function defineValues(run: Run, custom: Readonly<Record<string, CustomPlaceholder>>): Steps {
  const {settings} = run
  const isSet = (node: PhrasingContent): boolean =>
    node.type === 'snekPlaceholder' && /^set:./i.test(node.name)
  let firstHeading: [Heading, Site] | undefined

  return {
    // Define them early for use in the brackets of imports, and again once imports add settings.
    preprocess: defineSettings,
    load: defineSettings,
    collect: {
      heading(node, place) {
        firstHeading ??= [node, place]
      },
      snekPlaceholder(node, place) {
        if (!isSet(node)) return undefined
        defineSet(node, place)
        return place.parent.type === 'paragraph' ? undefined : []
      },
      paragraph(node) {
        if (!node.children.some(isSet)) return undefined
        node.children = node.children.filter((child) => !isSet(child))
        return hoist(node, () => false)
      }
    },
    prepare: defineCustom
  }

  function defineSettings(): void {
    defineClock(run)
    for (const name of [...standardNames, ...settings.attributeNames()]) {
      defineText(run, name, () => settings.attribute(name))
    }
    defineText(run, 'title', () => settings.attribute('title') ?? headingText())
    defineCustom()
  }

  function defineSet({name, metadata}: SnekPlaceholder, site: Site): void {
    const key = foldKey(name.slice('set:'.length).trim())
    const read: TextPlaceholder = () =>
      readMetadata(run, metadata, {value: fields.text}, site).value ?? ''
    if (registryOf(run).blocks.has(key)) return
    defineText(run, key, read)
    symbolsOf(run).define('placeholder', key, site)
  }

  function defineCustom(): void {
    for (const [name, value] of Object.entries(custom)) {
      defineText(run, name, ({metadata, site}) =>
        String(typeof value === 'function' ? value(readPairs(run, metadata, site)) : value)
      )
    }
  }

  function headingText(): string | undefined {
    if (!firstHeading) return undefined
    const [heading, site] = firstHeading
    const words = heading.children.filter(({type}) => type !== 'snekNumber')
    const parts = words.map((child) =>
      child.type === 'snekPlaceholder' && foldKey(child.name) !== 'title'
        ? (placeholderValues(run).resolve?.({...child, raw: child.value}, site) ?? child.value)
        : plainText(child)
    )
    const title = parts.join('').trim()
    return /\[\[title\]\]/i.test(title) ? undefined : title
  }
}
