import {expect, test} from 'vitest'
import * as api from '../src/index.ts'
import {find, markup} from './helpers.ts'

test('exports', () => {
  expect(Object.keys(api).sort()).toEqual(['NestingError', 'asciiMathToMathml'])
})

test('the root holds the source, and says when it is a block', () => {
  const xmlns = 'http://www.w3.org/1998/Math/MathML'
  expect(api.asciiMathToMathml('p < q').properties).toEqual({xmlns, alttext: 'p < q'})
  expect(api.asciiMathToMathml('p', {display: true}).properties.display).toBe('block')
})

test('characters that XML forbids are replaced', () => {
  expect(api.asciiMathToMathml('p\0\uD800').properties.alttext).toBe('p\uFFFD\uFFFD')
})

test('results share no objects', () => {
  find('obrace p', 'mo')[0].properties.stretchy = 'changed'
  expect(markup('obrace p')).not.toContain('changed')
})

test.each([
  ['color(teal)p', '<mstyle mathcolor="teal"><mi>p</mi></mstyle>'],
  ['color(#0af)p', '<mstyle mathcolor="#0af"><mi>p</mi></mstyle>'],
  ['color(orange)p', '<mstyle style="color:orange"><mi>p</mi></mstyle>'],
  ['color{rgb(1, 2, 3)}p', '<mstyle style="color:rgb(1, 2, 3)"><mi>p</mi></mstyle>'],
  ['class(one two)p', '<mrow class="one two"><mi>p</mi></mrow>'],
  ['id(step-1)p', '<mrow id="step-1"><mi>p</mi></mrow>'],
  ['Psi', '<mi mathvariant="normal">Ψ</mi>'],
  ['p=-q', '<mi>p</mi><mo>=</mo><mo form="prefix">−</mo><mi>q</mi>'],
  ['p-q', '<mi>p</mi><mo>−</mo><mi>q</mi>']
])('%s', (source, expected) => {
  expect(markup(source)).toBe(expected)
})

test.each([
  'color(red;position:fixed)p',
  'color{url(picture.png)}p',
  'color(red" title="x)p',
  'color()p',
  'class(a"b)p',
  'class()p',
  'id(a b)p',
  'id(<b>)p'
])('%s keeps its content and sets nothing', (source) => {
  expect(markup(source)).toBe('<mi>p</mi>')
})

test('brackets stretch only around something tall', () => {
  const stretches = (source) => find(source, 'mo')[0].properties.stretchy
  expect(['(p^2)', 'abs p', ')'].map(stretches)).toEqual(['false', 'false', 'false'])
  expect(['(p/q)', 'abs(sum p)', '((p),(q))'].map(stretches)).toEqual(['true', 'true', 'true'])
})

test('a function name is set off from letters, not from its brackets', () => {
  expect(find('2 cos p', 'mo')[0].properties).toEqual({lspace: '0.1667em', rspace: '0.1667em'})
  expect(find('cos(p)', 'mo')[0].properties).toEqual({lspace: '0em', rspace: '0em'})
})

test('what MathML Core lacks is drawn by styles', () => {
  const styles = (source, tagName) => find(source, tagName).map((node) => node.properties.style)
  expect(styles('[(p,|,q)]', 'mtd')).toEqual(['border-right:0.06em solid', undefined])
  expect(styles('{(p),(q):}', 'mtd')).toEqual(['text-align:left', 'text-align:left'])
  expect(styles('cancel p', 'menclose')[0]).toContain('linear-gradient')
  expect(styles('bar(pq)', 'mover')[0]).toContain('border-top')
  expect(styles('ul(pq)', 'munder')[0]).toContain('border-bottom')
})

test.each('bb italic bbit bbb cc bbcc fr bbfr sf sfit bbsf bbsfit tt'.split(' '))(
  '%s maps each letter to a styled form of itself',
  (font) => {
    const letters = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'
    const others = '0123456789ΑΡΣΩαρςω∂∇ϕϑ'
    const styled = find(`${font}"${letters}${others}"`, 'mtext')[0].children[0].value
    expect(styled).not.toMatch(/[a-zA-Z]/)
    expect(styled.normalize('NFKC')).toBe((letters + others).normalize('NFKC'))
  }
)
