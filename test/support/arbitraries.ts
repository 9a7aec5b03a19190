import fc from 'fast-check'

const joined = (parts, separator, maxLength) =>
  fc.array(parts, {minLength: 1, maxLength}).map((list) => list.join(separator))

/** Scraps of every syntax, in any order: mostly things that almost parse. */
export const soup = fc
  .array(
    fc.constantFrom(
      ...String.raw`[ ] [[ ]] <[ §[ §[] §[red] [^ [? [$ ![ !( ( ) $ $$ $$$ [@k @k ^ ~ ~~ _ * : :snake: | || # > -
        --> <== = " ' “ , \ &amp; < <b> {{a}} a b k 1 é 日 🙂 id= a=1 toc bib gls date title set:a value=
        a.md *.md x.png lines= shift=auto type=code type=template name=t t begin:t end:t content lof T
        {++ ++} {-- --} {~~ ~> ~~} {== ==} {>> <<} index idx term= type=table <code> </code> ： ” toc-hidden unnumbered part appendix begin:proof end:proof begin:figure end:figure !NOTE number line_numbers title= caption= merge head= notes= begin:table end:table size= page= tex ]: ]> [x] __proto__ constructor https://example.org`.split(
        /\s+/
      ),
      ...[
        ' ',
        ' ',
        ' ',
        '\n',
        '\n',
        '\n\n',
        '\t',
        '\u00a0',
        '\r\n',
        '    ',
        '`',
        '```',
        '- ',
        '# ',
        '> ',
        '---\n',
        '\0'
      ]
    ),
    {maxLength: 40, size: 'max'}
  )
  .map((parts) => parts.join(''))

/** Markdown that holds none of our openers. */
export const plainMarkdown = fc
  .array(
    fc.constantFrom(
      ...String.raw`a b é 1 * ** ~~ ~ [a] [b](c) ![b](c). [ ] ( ) <b> </b> &amp; \ ! = : .`.split(
        ' '
      ),
      ...[
        ' ',
        ' ',
        '\n',
        '\n\n',
        '`',
        '```',
        '- ',
        '1. ',
        '# ',
        '> ',
        '\n---\n',
        ' www.example.org ',
        ' ~www.example.org ',
        '    ',
        '\n\n[a]: /a\n\n'
      ]
    ),
    {maxLength: 30, size: 'max'}
  )
  .map((parts) => parts.join(''))
  .filter((text) => !/\[\[|<\[|!\(|\[ \]|#\[|\[[^\]]*=|:[^\s:]+:|^\n?---/.test(text))

const word = fc.constantFrom('one', 'two', 'Größe', '日本', '5', 'snake_case', '$5', '2\\^3', 'a:b')

const atom = fc.oneof(
  {weight: 2, arbitrary: word},
  fc.constantFrom(
    ...String.raw`[[title]] [[date]][format=long] [^k] [^k][page=2] ~T ~~T --> <==> :snake: x^2^ $$a_1$$
      [?here] [$fig] [$fig](there) !(x.png)[width=2] [x] [link][home] [home] [^1] \[[a]] \:snake: \~T -\->
      \$\$a$$ <[word.md] [go](#one) \<[a] \[^k] \§[red]`.split(/\s+/),
    '`[[a]]`'
  )
)

const wrapped = fc
  .tuple(fc.constantFrom(['*', '*'], ['**', '**'], ['_', '_'], ['^', '^'], ['§[red]', '§[]']), word)
  .map(([[open, close], inside]) => `${open}${inside} one${close}`)

const line = joined(fc.oneof({weight: 4, arbitrary: atom}, wrapped), ' ', 5).map(
  (text) => `so ${text}`
)

export const block = fc.oneof(
  joined(line, '\n', 2),
  fc
    .tuple(
      fc.constantFrom(
        '# ',
        '## ',
        '##[toc-hidden] ',
        '#[id=top1] ',
        '# || ',
        '> ',
        '[by=A]> ',
        '- ',
        '1. ',
        '|| '
      ),
      line
    )
    .map((parts) => parts.join('')),
  fc.tuple(line, line).map(([a, b]) => `| ${a} | ${b} |\n| c | d |`),
  fc.constantFrom(
    '# One',
    '[[toc]]',
    '[[bib]]',
    '[[gls]]',
    '[[lof]]',
    '![A *b* [^k] ~T](x.png)[id=fig]',
    '$$$\nx^2\n+ 1\n$$$',
    '```js\n<[a.md]\n\n# x\n```',
    '[j]:[type=misc title="J"]',
    '<div>\nraw\n</div>',
    '***'
  )
)

/** Blocks that parse, with every feature in them. */
export const blocks = fc.array(block, {minLength: 1, maxLength: 12})

export const definitions = '[home]: /home\n\n[^1]: A note ~T.\n'

export const projectFiles = {
  'Manifest.toml': '[metadata]\ntitle = "Title"',
  'Glossary.toml': '[T]\nlong = "Term"',
  'Bibliography.toml': '[k]\ntitle = "K"',
  'word.md': '*word*',
  'a.md': '# A\n\n[[who]] b[^1]\n\n[^1]: c',
  'x.png': ''
}

/** Few runs with a fixed seed, unless `npm run fuzz` asks for more. */
export const runs = (numRuns) =>
  process.env.FUZZ_SECONDS
    ? {numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: process.env.FUZZ_SECONDS * 1000}
    : {numRuns, seed: 20}
