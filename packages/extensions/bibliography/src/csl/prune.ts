import type {Variables} from './json.ts'
import type {XmlNode} from './packages.ts'

type Items = readonly Variables[]

/** Variables that do not come from an item, or that citeproc may derive from others. */
const derived =
  /^(?:locator|year-suffix|citation-|first-reference|page-first|editor-?translator|event$|jurisdiction|country|language-name|title-(?:main|sub))|-short$/

const always = {match: 'none', type: 'no-such-type'}

/**
 * A style whose sort keys lack the branches that none of these items takes. citeproc compiles a macro
 * anew for each sort key that reaches it, which in a large style costs more than formatting does.
 * Each such call gets a copy for the items that reach it. What is printed must not be pruned: the
 * text of a macro depends on where citeproc first compiled it.
 */
export function pruneStyle(style: XmlNode, items: Items): XmlNode {
  const macros = new Map(elementsOf(style, 'macro').map((macro) => [macro.attrs.name, macro]))
  const numbers = new Map(items.map((item, index) => [item, index]))
  /** The name of the copy for a macro and its items. Equal copies are made once. */
  const names = new Map<string, string>()
  const copies = new Map<string, XmlNode>()
  const calling = new Set<XmlNode>()

  const areas = elementsOf(style).map((area) => ({
    ...area,
    children: elementsOf(area).map((node) => (node.name === 'sort' ? prune(node, items) : node))
  }))
  return {...style, children: [...copies.values(), ...areas]}

  function prune(node: XmlNode, reaching: Items): XmlNode {
    const {name, attrs} = node
    const macro = attrs.macro === undefined ? {} : {macro: copyOf(attrs.macro, reaching)}
    return {name, attrs: {...attrs, ...macro}, children: childrenOf(node, reaching)}
  }

  function childrenOf(node: XmlNode, reaching: Items): XmlNode[] {
    if (node.name === 'choose') return branchesOf(node, reaching)
    if (node.name === 'substitute') return substitutesOf(node, reaching)
    return elementsOf(node).flatMap((child) => {
      if (child.name === 'substitute') {
        const isNamed = hasAny(node)
        const nameless = reaching.filter((item) => !isNamed(item))
        const pruned = prune(child, nameless)
        return isEmpty(pruned) ? [] : pruned
      }
      const pruned = prune(child, reaching)
      if (child.name !== 'choose') return pruned
      const [first] = elementsOf(pruned) as [XmlNode]
      return reaching.every(testOf(first)) ? elementsOf(first) : pruned
    })
  }

  function branchesOf(choice: XmlNode, reaching: Items): XmlNode[] {
    const kept: XmlNode[] = []
    let left = reaching
    for (const branch of elementsOf(choice)) {
      const takes = testOf(branch)
      const taking = left.filter((item) => takes(item) !== false)
      left = left.filter((item) => takes(item) !== true)
      if (taking.length > 0) kept.push(prune(branch, taking))
    }
    // A choice must start with an `if`.
    const [first = {name: 'else', attrs: {}, children: []}, ...rest] = kept
    return [{...first, name: 'if', attrs: first.name === 'else' ? always : first.attrs}, ...rest]
  }

  /** A substitute is tried only for the items that those before it left without a name. */
  function substitutesOf(substitute: XmlNode, reaching: Items): XmlNode[] {
    let left = reaching
    return elementsOf(substitute).flatMap((child) => {
      if (left.length === 0) return []
      const pruned = prune(child, left)
      if (child.name === 'choose' && elementsOf(pruned).every(isEmpty)) return []
      if (child.name !== 'names') return pruned
      const isNamed = hasAny(child)
      const isUnused =
        elementsOf(pruned, 'substitute').length === 0 &&
        left.every((item) => isNamed(item) === false)
      left = left.filter((item) => !isNamed(item))
      return isUnused ? [] : pruned
    })
  }

  function copyOf(name: string, reaching: Items): string {
    const macro = macros.get(name)
    if (!macro) throw new Error(`it has no macro \`${name}\``)
    if (calling.has(macro)) throw new Error(`its macro \`${name}\` calls itself`)
    const call = `${name} ${reaching.map((item) => numbers.get(item)).join()}`
    const known = names.get(call)
    if (known) return known

    calling.add(macro)
    const children = childrenOf(macro, reaching)
    calling.delete(macro)
    // A macro that has a date sorts by its dates alone, also if none of them is left.
    const mark = hasDate(macro) ? {'macro-has-date': 'true'} : {}
    const content = JSON.stringify([mark, children])
    const attrs = {...mark, name: `${name} ${copies.size}`}
    const copy = copies.get(content) ?? {name: 'macro', attrs, children}
    copies.set(content, copy)
    names.set(call, copy.attrs.name as string)
    return copy.attrs.name as string
  }
}

/** Gives nothing if the answer depends on more than an item's type and which variables it has. */
type Test = (item: Variables) => boolean | undefined

const unknown: Test = () => undefined

/** Whether an item takes a branch. */
function testOf({name, attrs}: XmlNode): Test {
  if (name === 'else') return () => true
  const {match = 'all', type, variable, ...others} = attrs
  const types = wordsIn(type)
  const tests = wordsIn(variable).map(has)
  // To citeproc, an item matches a list of types if it has one of them.
  if (type) tests.push((item) => types.includes(String(item.type)))
  if (Object.keys(others).length > 0) tests.push(unknown)
  return combined(tests, match)
}

function combined(tests: readonly Test[], match: string): Test {
  if (tests.length === 0 || !/^(?:all|any|none)$/.test(match)) return unknown
  const [decisive, isAny] = [match !== 'all', match === 'any']
  return (item) => {
    let isSure = true
    for (let index = 0; index < tests.length; index++) {
      const result = tests[index]?.(item)
      if (result === decisive) return isAny
      isSure &&= result !== undefined
    }
    return isSure ? !isAny : undefined
  }
}

function has(variable: string): Test {
  return derived.test(variable) ? unknown : (item) => Boolean(item[variable])
}

/** Whether an item has one of the variables that a node names. */
function hasAny({attrs}: XmlNode): Test {
  return combined(wordsIn(attrs.variable).map(has), 'any')
}

function isEmpty(node: XmlNode): boolean {
  return node.children.length === 0
}

function hasDate(node: XmlNode): boolean {
  return node.name === 'date' || elementsOf(node).some(hasDate)
}

function wordsIn(list = ''): string[] {
  return list.match(/\S+/g) ?? []
}

function elementsOf({children}: XmlNode, name?: string): XmlNode[] {
  return children.filter(
    (node): node is XmlNode =>
      typeof node !== 'string' && (name === undefined || node.name === name)
  )
}
