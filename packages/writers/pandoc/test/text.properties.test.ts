import {parseXml} from '@rgrove/parse-xml'
import fc from 'fast-check'
import {expect} from 'vitest'
import {runs} from '../../../../test/support/arbitraries.ts'
import {compiled, texTest} from '../../latex/test/support.ts'
import {built, pandocTest, svg} from './support.ts'

const pieces = [
  ...'\\{}$&#^_~%[]<>|"\'`!?@*-,;:=+/()é ß',
  ...[
    '--',
    '---',
    ',,',
    '``',
    "''",
    '!`',
    '<<',
    '^^5c',
    '\\\\',
    '\\par',
    '\\end{verbatim}',
    '\\end{Verbatim}',
    '\\end{lstlisting}',
    '\\stop'
  ],
  ...['\\typeout{RAN}', '\\input{x}', '</w:t>', '&amp;', ']]>']
]
const anyText = fc
  .array(fc.constantFrom(...pieces), {minLength: 1, maxLength: 4})
  .map((parts) => parts.join(''))

/**
 * `X` marks the places where a text is printed, and `Y` those where it only has to be harmless.
 * At `S` it is printed with raw HTML or a comment after each of its characters.
 */
const places = `
# X

X *X* ~~X~~ _X_ \`X\` [X](https://example.org/Y) §[red]X§[] a[^nN] [[index]][term=X][[index]][term=Y sub=Y see=Y]

*c*S

b [^wN][prefix=Y suffix=Y] ![Y](dot.svg) [$fN] [$tN]

![X](dot.svg)[id=fN short=Y]

[id=tN caption=X]
| X |
| --- |
| X |

- X

\`\`\`Y
X
\`\`\`

\`\`\`
X
\`\`\`

[[begin:theorem]][title=X]
X
[[end:theorem]]

[[begin:note]][title=X]
X
[[end:note]]

[^nN]: X \`X\` <https://example.org/Y>
`

/** Each mark has a number, and becomes its text once Markdown has been read. */
async function documentWith(output, texts) {
  const printed = []
  const values = []
  const mark = (kind, text) => {
    const value = `Q${values.length}${text}Z`
    if (kind === 'X') printed.push(value)
    return `MARK${values.push(value) - 1}K`
  }
  const split = (text, index) => {
    const value = `S${index}${text}Z`
    printed.push(value)
    const html = ['<span></span>', '<!-- -->'][index % 2]
    return [...value].map((character) => `&#${character.codePointAt(0)};${html}`).join('')
  }
  const body = texts.map((text, index) =>
    places
      .replaceAll('N', index)
      .replace(/[XYS]/g, (kind) => (kind === 'S' ? split(text, index) : mark(kind, text)))
  )
  const filled = (value) => value.replace(/MARK(\d+)K/g, (_, index) => values[index])
  const works = texts.map((text, index) => ({
    id: `w${index}`,
    type: 'book',
    title: `T${text}`,
    author: [{family: `F${text}`, given: 'G'}],
    publisher: `P${text}`,
    issued: {'date-parts': [[2000]]},
    URL: `https://example.org/${text}`
  }))
  const metadata = {
    title: filled(mark('X', texts[0])),
    author: filled(mark('X', texts[1])),
    date: filled(mark('X', texts[2]))
  }
  const fill = (node) => {
    for (const [key, value] of Object.entries(node)) {
      if (typeof value === 'string' && key !== 'id') node[key] = filled(value)
      else if (typeof value === 'object' && value) fill(value)
    }
  }
  const result = await built(
    output,
    `[[titlepage]]\n\n[[toc]]\n\n[[lof]]\n${body.join('')}\n\n[[bib]]\n\n[[idx]]`,
    {
      'dot.svg': svg,
      'works.json': JSON.stringify(works),
      'own.tex': '\\raggedright\\exhyphenpenalty10000'
    },
    {
      settings: {
        metadata,
        imports: {included_bibliography: ['works.json']},
        latex: {preamble: 'own.tex'}
      },
      remarkPlugins: [() => fill]
    }
  )
  return {...result, printed}
}

const someTexts = fc.array(anyText, {minLength: 24, maxLength: 24})
const missingFrom = (text, printed) =>
  printed.filter((value) => !text.replace(/\s/g, '').includes(value.replace(/\s/g, '')))

texTest(
  'any text in any place is printed by LaTeX, and never runs',
  () =>
    fc.assert(
      fc.asyncProperty(someTexts, async (texts) => {
        const {folder, printed} = await documentWith('main.tex', texts)
        const {faults, text, log} = compiled(folder)
        expect(faults).toEqual([])
        expect(log).not.toMatch(/^RAN/m)
        expect(missingFrom(text, printed)).toEqual([])
      }),
      {...runs(1), endOnFailure: true}
    ),
  120_000
)

for (const [output, parts] of [
  ['main.docx', ['word/document.xml', 'word/footnotes.xml']],
  ['main.odt', ['content.xml']]
]) {
  pandocTest(`and is text in ${output}`, () =>
    fc.assert(
      fc.asyncProperty(someTexts, async (texts) => {
        const {part, printed} = await documentWith(output, texts)
        const text = parts.map((name) => parseXml(part(name)).text).join('')
        expect(missingFrom(text, printed)).toEqual([])
      }),
      {...runs(1), endOnFailure: true}
    )
  )
}
