import {defaultSchema, type Schema} from 'hast-util-sanitize'
import {mathAttributes, mathElements} from './mathml.ts'
import {styleOf, words} from './style.ts'

type Definitions = NonNullable<Schema['attributes']>[string]

const ourClasses = /^(?:snek|hljs)-[\w-]+$/

const styles = words(`
  align-items break-(?:after|before|inside) color display filter flex flex-wrap font-(?:size|style|variant)
  height justify-content list-style(?:-type)? (?:max|min)-(?:height|width) text-align width
  font-variant-numeric white-space`)

const htmlElements = [
  ...(defaultSchema.tagNames ?? []),
  ...words('abbr col colgroup figcaption figure nav small u')
]

/** An element's first definition of `className` is the only one that counts, so merge into it. */
function withOurClasses(definitions: Definitions = []): Definitions {
  const isClass = (definition: Definitions[number]): boolean => definition[0] === 'className'
  const allowed = definitions.filter(isClass).flatMap((definition) => definition.slice(1))
  return [['className', ourClasses, ...allowed], ...definitions.filter((one) => !isClass(one))]
}

/**
 * GitHub's rules, and all that Snekdown writes, for rehype-sanitize. Ids stay as they are, since
 * a schema cannot rename the links that lead to them.
 */
export const schema: Schema = {
  ...defaultSchema,
  clobber: ['name'],
  tagNames: [...htmlElements, ...mathElements],
  attributes: {
    ...Object.fromEntries(
      htmlElements.map((name) => [name, withOurClasses(defaultSchema.attributes?.[name])])
    ),
    ...Object.fromEntries(mathElements.map((name) => [name, withOurClasses(mathAttributes)])),
    // A link in a formula names its namespace.
    a: [...withOurClasses(defaultSchema.attributes?.a), ['xmlns', 'http://www.w3.org/1999/xhtml']],
    '*': [...(defaultSchema.attributes?.['*'] ?? []), 'dataSnekFilters', ['style', styleOf(styles)]]
  }
}
