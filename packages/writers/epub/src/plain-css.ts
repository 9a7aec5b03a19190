// Rewrites a stylesheet in CSS 3, which is all that EPUBCheck and many reading systems can parse.

import {eachHast, isElement} from '@snekdown/prepare'
import {addClass} from '@snekdown/writer-html/toolkit'
import {type Options, selectAll} from 'css-select'
import {parse, type Selector, SelectorType, stringify} from 'css-what'
import type {Element, Nodes, Root} from 'hast'
import postcss, {type AtRule, type Container, CssSyntaxError, type Rule} from 'postcss'
import {find, html} from 'property-information'

const plainAtRules =
  /^(?:charset|namespace|media|page|font-face|(?:-\w+-)?keyframes|counter-style)$/i

/**
 * A function from a stylesheet to its plain form. A newer part of a selector becomes a class, which
 * the elements of `book` that it matches are given. `leftOut` hears of each rule that cannot be kept.
 */
export function cssLowerer(book: Root, leftOut: (rule: string) => void): (css: string) => string {
  const options = {adapter: adapterFor(book)}
  let count = 0

  function lowerSelector(selector: Selector[]): Selector[] {
    return selector.map((part, index) => {
      if (isPlain(part)) return part
      const name = `snek-selected-${++count}`
      // States such as `:hover` are left to the reading system.
      const start = selector.slice(0, index + 1).filter((each) => !('data' in each) || each.data)
      const matches = selectAll<Nodes, Element>(stringify([start]), book.children, options)
      for (const node of matches) addClass(node, name)
      return parse(`.${name}`).flat()[0] as Selector
    })
  }

  function lowerRule(rule: Rule): void {
    if (!/[([]/.test(rule.selector)) return
    try {
      const selectors = parse(rule.selector)
      if (!selectors.flat().every(isPlain)) rule.selector = stringify(selectors.map(lowerSelector))
    } catch {
      leftOut(rule.selector)
      rule.remove()
    }
  }

  function lowerAtRule(rule: AtRule): void {
    const {name, params, nodes = []} = rule
    if (name === 'media') rule.params = withoutRanges(params)
    if (plainAtRules.test(name) || (rule.parent?.type !== 'root' && name.includes('-'))) return
    // A reading system skips the declarations that it does not support.
    if (name === 'layer' || (name === 'supports' && !/^not\b/.test(params))) rule.after(nodes)
    else if (name !== 'supports') leftOut(`@${name}`)
    rule.remove()
  }

  return (css) => {
    try {
      const sheet = postcss.parse(css, {map: false})
      sheet.walkRules(liftNested)
      sheet.walkAtRules(lowerAtRule)
      sheet.walkRules(lowerRule)
      return sheet.toString()
    } catch (error) {
      // A reading system recovers from a mistake as a browser does.
      if (error instanceof CssSyntaxError) return css
      throw error
    }
  }
}

function isPlain(part: Selector): boolean {
  if (part.type === SelectorType.Attribute) return part.ignoreCase !== true
  if (part.type !== SelectorType.Pseudo || part.data === null) return true
  if (typeof part.data === 'string') return !/\bof\b/.test(part.data)
  const [only, other] = part.data.flat()
  const isSimple = only && !other && isPlain(only) && !('data' in only && only.data)
  return part.name === 'not' && Boolean(isSimple)
}

/** Moves the rules that are nested in a rule to after it. */
function liftNested(rule: Rule): void {
  const nested = rule.nodes.filter((node) => node.type === 'rule' || node.type === 'atrule')
  for (const node of nested) {
    if (node.type === 'rule') {
      node.selectors = rule.selectors.flatMap((outer) =>
        node.selectors.map((inner) =>
          inner.includes('&') ? inner.replaceAll('&', () => outer) : `${outer} ${inner}`
        )
      )
    } else wrapContent(node, postcss.rule({selector: rule.selector}))
  }
  rule.after(nested)
}

function wrapContent(parent: Container, wrapper: Rule): void {
  parent.append(wrapper.append(...(parent.nodes ?? [])))
}

/** `(width >= 30em)` as `(min-width: 30em)`. */
function withoutRanges(query: string): string {
  const range =
    /\(\s*(?:([\d.][^\s<>()]*)\s*([<>])=?\s*)?([a-z-]+)\s*(?:([<>])=?\s*([^\s()]+)\s*)?\)/g
  return query.replace(range, (typed, first, before, feature, after, second) => {
    const bounds = [
      before && `(${before === '<' ? 'min' : 'max'}-${feature}: ${first})`,
      after && `(${after === '<' ? 'max' : 'min'}-${feature}: ${second})`
    ]
    return bounds.filter(Boolean).join(' and ') || typed
  })
}

/** Lets css-select read hast. */
function adapterFor(book: Root): NonNullable<Options<Nodes, Element>['adapter']> {
  const parents = new Map<Nodes, Element>()
  eachHast(book, (node) => {
    if (isElement(node)) for (const child of node.children) parents.set(child, node)
  })
  const getChildren = (node: Nodes): Nodes[] => ('children' in node ? node.children : [])
  const getText = (node: Nodes): string =>
    node.type === 'text' ? node.value : getChildren(node).map(getText).join('')
  const getAttributeValue = ({properties}: Element, name: string): string | undefined => {
    const value = properties[find(html, name).property] ?? false
    return value === false ? undefined : [value].flat().join(' ')
  }
  return {
    isTag: isElement,
    getName: ({tagName}) => tagName,
    getParent: (node) => parents.get(node) ?? null,
    getSiblings: (node) => parents.get(node)?.children ?? [node],
    hasAttrib: (node, name) => getAttributeValue(node, name) !== undefined,
    removeSubsets: (nodes) => nodes,
    getAttributeValue,
    getChildren,
    getText
  }
}
