// LibreOffice shows an error mark where an operator lacks an operand or a bracket its partner.
import {expect, test} from 'vitest'
import {starMathOf} from '../src/odt/starmath.ts'
import {built, pandocTest} from './support.ts'

async function starMath(tex) {
  let source = ''
  const plugin = () => (tree) => {
    source = starMathOf(tree.children[0].children[0].mathml)
  }
  await built('main.json', `$$$[tex]\n${tex}\n$$$`, {}, {remarkPlugins: [plugin]})
  return source.replace(/[{}]/g, '').replace(/\s+/g, ' ').trim()
}

test.each([
  ['|x| \\le -1', '"|" x "|" ` "≤" ` "−" 1'],
  ['a \\backslash b', 'a "⧵" b'],
  ['[0, 1)', '"[" 0 "," ` 1 ")"'],
  ['\\text{left "over}', '"left \\"over"'],
  ['\\sum_{i=1}^n \\hat x', 'sum csub i "=" 1 csup n hat x'],
  ['\\left\\{ \\frac a b \\right.', 'left lbrace alignc a over b right none'],
  ['\\begin{matrix} a & b \\\\ c \\end{matrix}', 'matrix alignc a # alignc b ## alignc c # alignc']
])('%s is %s in StarMath', async (tex, expected) => expect(await starMath(tex)).toBe(expected))

const aligned = '$$$[tex]\n\\begin{align} a &= [b \\label{x} \\\\ &< c \\label{y} \\end{align}\n$$$'

pandocTest('each row has its number in ODT', async () => {
  const {part} = await built('main.odt', aligned)
  expect(part('Formula-0/content.xml')).toMatch(/<mtr>.*\(1\).*<mtr>.*\(2\).*<annotation/)
})
