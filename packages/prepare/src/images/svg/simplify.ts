// Typst and librsvg draw less of SVG than a browser does.
import {XmlElement, XmlText} from '@rgrove/parse-xml'
import {drawLabel} from './labels.ts'
import {elementsIn, localName} from './xml.ts'

/** A cheap test, so that other pictures keep their bytes. */
export const needsBrowser = (svg: Buffer): boolean =>
  ['foreignObject', 'light-dark(', 'var(--'].some((part) => svg.includes(part))

/** Give a picture its light colours as plain values, and its HTML labels as SVG text. */
export function simplify(root: XmlElement): void {
  const elements = elementsIn(root)
  const sheets = elements
    .filter(({name}) => localName(name) === 'style')
    .flatMap(({children}) => children.filter((child) => child instanceof XmlText))
  const css = [root.attributes.style, ...sheets.map(({text}) => text)].join(';')
  // The first value counts, since a dark theme comes after the light one.
  const definitions = [...css.matchAll(/(--[\w-]+)\s*:([^;}]*)/g)].reverse()
  const variables = new Map(definitions.map(([, name = '', value = '']) => [name, value]))

  for (const sheet of sheets) sheet.text = resolveFunctions(sheet.text, variables)
  for (const {attributes} of elements) {
    for (const [name, value] of Object.entries(attributes)) {
      if (/^(?:style|fill|stroke)|color$/.test(name)) {
        attributes[name] = resolveFunctions(value, variables)
      }
    }
  }
  replaceLabels(root)
}

const nested = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`
const call = new RegExp(
  String.raw`(light-dark|var)\(((?:[^(),]|${nested})*)(?:,((?:[^()]|${nested})*))?\)`,
  'g'
)
const deepestCall = 4

function resolveFunctions(css: string, variables: Map<string, string>, depth = 0): string {
  if (depth > deepestCall) return css
  return css.replace(call, (whole, name: string, first: string, rest?: string) => {
    const value = name === 'var' ? (variables.get(first.trim()) ?? rest) : first
    return value === undefined ? whole : resolveFunctions(value.trim(), variables, depth + 1)
  })
}

function replaceLabels(parent: XmlElement): void {
  const [first, second] = parent.children.filter((child) => child instanceof XmlElement)
  // What draw.io offers in place of HTML is cut short, or a notice, unless it is a picture of it.
  const isChoice =
    localName(parent.name) === 'switch' &&
    first?.attributes.requiredFeatures?.endsWith('#Extensibility')
  if (first && isChoice) {
    delete first.attributes.requiredFeatures
    parent.children = [second?.name === 'image' ? second : first]
  }
  parent.children = parent.children.map((child) => {
    if (!(child instanceof XmlElement)) return child
    if (localName(child.name) === 'foreignObject') return drawLabel(child)
    replaceLabels(child)
    return child
  })
}
