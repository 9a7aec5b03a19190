import {defaultLimits, runTask} from '@snekdown/core'
import {texConverter} from '@snekdown/math/tex'
import {expect, test} from 'vitest'
import {mathmlToOmml} from '../src/index.ts'

const {raw} = String
const convertTex = await runTask(texConverter(defaultLimits))
const fromTex = (tex, room) => mathmlToOmml(convertTex(tex, true), {}, room)

/** A structure as `name[properties](argument|argument)`, a literal in quotes, and a blank as `□`. */
function outline({name, children}) {
  const values = (node) => node.attributes['m:val'] ?? node.children.flatMap(values)
  const own = children.find((child) => /^m:\w+Pr$/.test(child.name))
  const parts = children.filter((child) => child !== own)
  if (name === 'm:r') {
    const text = parts.at(-1).children[0].value.replace('\u200B', '□').trim()
    const color = parts.length > 1 ? `#${parts[0].children[0].attributes['w:val']}:` : ''
    return color + (text && own?.children[0].name === 'm:lit' ? `"${text}"` : text)
  }
  if (/^m:(?:oMath|e|su[bp]|num|den|lim)$/.test(name)) return parts.map(outline).join('')
  return `${name.slice(2)}${own ? `[${values(own)}]` : ''}(${parts.map(outline).join('|')})`
}

test.each([
  [raw`z\overline{z}=\textcolor{red}{r}^2`, 'zbar[top](z)=sSup(#ff0000:r|2)'],
  [raw`\prescript{14}{6}{C}`, 'sPre(6|14|C)'],
  [raw`\varliminf_n`, 'limLow(bar[bot](lim)|n)'],
  [raw`\begin{pmatrix*}[r] -1 \\ 3 \end{pmatrix*}`, 'd[(,)](m[1,1,right](mr(-1)|mr(3)))'],
  [raw`\begin{array}{c|c} 1 & 2 \end{array}`, 'd[,|,](m[1,1,center](mr(1))|m[1,1,center](mr(2)))'],
  [raw`\mathbf v \ne \bar{x}`, '𝐯≠acc[\u0304](x)'],
  [raw`\sum_i a + b`, 'nary[∑,undOvr,1](i|□|a)+b'],
  [raw`\Bigl[ a \Bigr]`, 'd[[,]](a)'],
  [raw`x^+ = {}`, 'sSup(x|"+")=□'],
  [raw`x_-`, 'sSub(x|"−")'],
  [raw`{} = \partial x`, '□=∂x']
])('%s is %s', (tex, expected) => {
  const {equation, fallback, unknown} = fromTex(tex)
  expect([outline(equation), fallback, unknown]).toEqual([expected, undefined, []])
})

test.each([
  [raw`\bigcup_i A`, 'nary[⋃,undOvr,1](i|□|A)', 'limLow("⋃"|i)A'],
  [raw`\left] a \right[`, 'd[],[](a)', '"]"a"["'],
  [raw`\boxed{a}`, 'borderBox(a)', 'd[|,|](bar[top](bar[bot](a)))'],
  [raw`\text{"a"}`, '"a"', '″a″']
])('%s is %s in Word, and %s in LibreOffice', (tex, ...expected) => {
  const {equation, fallback} = fromTex(tex)
  expect([equation, fallback].map(outline)).toEqual(expected)
})

test('what Word cannot show is named', () => {
  expect(fromTex(raw`\colorbox{red}{a}`).unknown).toEqual(['a background colour'])
})

test('a row that is too wide is broken for LibreOffice, and a cell for Word too', () => {
  const lines = 'm[1,1,left](mr(a+b+c)|mr(□+d+e))'
  const plain = fromTex('a + b + c + d + e', 6)
  expect([plain.equation, plain.fallback].map(outline)).toEqual(['a+b+c+d+e', lines])
  const aligned = fromTex(raw`\begin{matrix} x & a + b + c + d + e \end{matrix}`, 7)
  expect(outline(aligned.equation)).toContain(`mr(x|${lines})`)
  const bracketed = fromTex(raw`\left( a + b + c + d + e \right)`, 5)
  expect(outline(bracketed.fallback)).toBe('d[(,)](a+b+c+d+e)')
})
