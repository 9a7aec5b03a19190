import {micromark} from 'micromark'
import {expect, test} from 'vitest'

const entries = import.meta.glob('../../extensions/*/src/index.ts')

async function alone(name, text, options) {
  const entry = await entries[`../../extensions/${name}/src/index.ts`]()
  const htmlExtensions = [entry[`${name}Html`](options)]
  return micromark(text, {extensions: [entry[name](options)], htmlExtensions})
}

test.each([
  ['arrows', 'a --> b <==> c', '<p>a ⟶ b ⟺ c</p>'],
  ['colors', '§[red]a *b*§[] c', '<p><span style="color:red">a <em>b</em></span> c</p>'],
  [
    'colors',
    '§[size=large]a\nb\n\nc§[]',
    '<p><span style="font-size:140%">a\nb</span></p>\n<p>c§[]</p>'
  ],
  ['colors', '§[re"d]a§[]', '<p>§[re&quot;d]a§[]</p>'],
  ['inline', '_a_ *b* c^2^ :snake:', '<p><u>a</u> <em>b</em> c<sup>2</sup> 🐍</p>'],
  ['images', '!(a.png)[width=5]', '<p><img src="a.png" alt="" />[width=5]</p>'],
  [
    'blocks',
    '|| a [x] b',
    '<p class="snek-center" style="text-align:center">a <input type="checkbox" checked disabled> b</p>'
  ],
  ['metadata', '#[id=a] B', '<h1>[id=a]B</h1>']
])('%s turns %j into HTML', async (name, text, html) => {
  expect(await alone(name, text)).toBe(html)
})

test.each([
  ['imports', '<[a.md][lines=1]\n\nA <[b.md] c'],
  ['placeholders', '[[date]][format="<b>"] [[toc]]'],
  ['bibliography', '[^a][page=1] [see @b] @c\n\n[a]:[title=A]\n\n[[bib]]', {atSign: true}],
  ['glossary', '~GPU, ~~GPU\n\n[[gls]]'],
  ['crossref', '[$a] [$a][page]\n\n[id=t caption=A]\n\n[[lof]]'],
  ['templates', '[[begin:a]][b=c]\n\n[[end:a]]'],
  ['math', '$$$[id=a]\nx\n$$$\n\n$\\nope<$\n\n$$$\nopen', {dollars: true}]
])('%s leaves %j as typed', async (name, text, options) => {
  const escaped = text.replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')
  const paragraphs = escaped.split('\n\n').map((part) => `<p>${part}</p>`)
  expect(await alone(name, text, options)).toBe(paragraphs.join('\n'))
})

test('math becomes MathML, in both notations', async () => {
  expect(await alone('math', '$$ a/b $$\n\n$$$[tex]\n\\sqrt2\n$$$')).toMatch(
    /^<p><math.*<mfrac>.*<\/math><\/p>\n<math [^>]*display="block".*<msqrt>.*<\/math>$/
  )
  expect(await alone('math', '$\\sqrt2$\n\n> $$\n> x^2\n> $$', {dollars: true})).toMatch(
    /<msqrt>.*<blockquote>\n<math [^>]*alttext="x\^2"/s
  )
})
