// Hosts bundle or optimise images, and rebuild their elements on the way.
import {addProperties} from '@snekdown/core'
import {eachNode} from '@snekdown/model'
import type {Properties} from 'hast'
import type {Root} from 'mdast'
import {attribute} from './mdx-nodes.ts'

const propertiesOf = new WeakMap<object, Properties>()

/** Runs between Snekdown and the host's plugins. */
export function fitImages(tree: Root): void {
  eachNode(tree, (node) => {
    if (node.type !== 'image' && node.type !== 'imageReference') return
    if (!node.data?.hProperties) return
    // A host adds the file's size as attributes, so a side that is left open would keep its pixels.
    if (node.width && !node.height) addProperties(node, {style: 'height:auto'})
    if (node.height && !node.width) addProperties(node, {style: 'width:auto'})
    // In a host, CSS applies the filters.
    const {dataSnekFilters, ...properties} = node.data.hProperties
    node.data = {...node.data, hProperties: properties}
    propertiesOf.set(node, properties)
  })
}

/** Runs after a host has turned images into JSX, which drops their sizes, filters and ids. */
export function remarkRestoreImages(): (tree: Root) => void {
  return (tree) =>
    eachNode(tree, (node) => {
      const properties = propertiesOf.get(node)
      if (!properties || !('attributes' in node) || !Array.isArray(node.attributes)) return
      for (const name of ['id', 'className', 'style']) {
        if (properties[name]) node.attributes.push(attribute(name, properties[name]))
      }
    })
}
