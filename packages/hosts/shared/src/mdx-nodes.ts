// MDX's nodes, with the ESTree that its compiler reads instead of their text.

export const literal = (value: string): object => ({type: 'Literal', value})

export function script(type: string, statement: object): object {
  return {
    type,
    value: '',
    data: {estree: {type: 'Program', sourceType: 'module', body: [statement]}}
  }
}

export function expression(type: string, value: object): object {
  return script(type, {type: 'ExpressionStatement', expression: value})
}

/** The JSX attribute for an element's `id`, `className` or `style`. */
export function attribute(name: string, value: unknown): object {
  const text = [value].flat().join(' ')
  if (name !== 'style') return {type: 'mdxJsxAttribute', name, value: text}
  const properties = Array.from(
    text.matchAll(/([\w-]+)\s*:([^;]+)/g),
    ([, key = '', own = '']) => ({
      type: 'Property',
      kind: 'init',
      key: literal(key.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())),
      value: literal(own.trim())
    })
  )
  const object = expression('mdxJsxAttributeValueExpression', {
    type: 'ObjectExpression',
    properties
  })
  return {type: 'mdxJsxAttribute', name, value: object}
}
