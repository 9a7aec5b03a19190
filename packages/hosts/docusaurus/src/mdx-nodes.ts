import {expression, literal, script} from '@snekdown/host-shared'
import type {PhrasingContent, RootContent} from 'mdast'

const identifier = (name: string): object => ({type: 'Identifier', name})
const member = (object: object, name: string): object => ({
  type: 'MemberExpression',
  object,
  property: identifier(name),
  computed: false,
  optional: false
})
const call = (callee: object, ...list: object[]): object => ({
  type: 'CallExpression',
  callee,
  arguments: list,
  optional: false
})

/** Tells the check for broken links about some ids: `{ids.forEach(useBrokenLinks().collectAnchor)}`. */
export function anchorDeclarations(ids: readonly string[]): RootContent[] {
  const hook = identifier('_useSnekdownAnchors')
  const list = {type: 'ArrayExpression', elements: ids.map(literal)}
  return [
    script('mdxjsEsm', {
      type: 'ImportDeclaration',
      specifiers: [{type: 'ImportDefaultSpecifier', local: hook}],
      source: literal('@docusaurus/useBrokenLinks')
    }),
    expression(
      'mdxFlowExpression',
      call(member(list, 'forEach'), member(call(hook), 'collectAnchor'))
    )
  ] as RootContent[]
}

export function jsxElement(
  name: string,
  attributes: object[],
  children: PhrasingContent[]
): PhrasingContent {
  const element: object = {type: 'mdxJsxTextElement', name, attributes, children}
  return element as PhrasingContent
}
