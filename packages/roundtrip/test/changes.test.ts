import {describe, expect, test} from 'vitest'
import {rejected, sent, svg} from './support.ts'

const table =
  '[id=t caption="Tides of the year"]\n| Port | Height |\n| --- | --- |\n| Leith | high |\n| Dover |  |\n| Hull | low |\n'

/** The source, the reviewer's edit, the marked source without names, and the accepted one. */
const cases = {
  'a word': [
    'The quick fox.\n',
    '{--quick--}{++slow++}',
    'The {~~quick~>slow~~} fox.\n',
    'The slow fox.\n'
  ],
  'a letter': ['The colour red.\n', 'colo{--u--}r', 'The colo{--u--}r red.\n', 'The color red.\n'],
  'a repeated word': [
    'It is very good.\n',
    'very {++very ++}good',
    'It is very {++very ++}good.\n',
    'It is very very good.\n'
  ],
  'wrapped lines': [
    '> One two\n> three four.\n',
    '{--two three--}{++2++}',
    '> One {~~two\n> three~>2~~} four.\n',
    '> One 2 four.\n'
  ],
  'a whole line': ['One\ntwo\nthree.\n', '{--two--}', 'One\n{--two\n--}three.\n', 'One\nthree.\n'],
  'escapes and entities': [
    'A \\* and &amp; here.\n',
    '{--* and &--}{++star++}',
    'A {~~\\* and &amp;~>star~~} here.\n',
    'A star here.\n'
  ],
  'all of an emphasis': ['A *big* cat.\n', '{--big --}cat', 'A {--*big* --}cat.\n', 'A cat.\n'],
  'the end of an emphasis': [
    'A *big fat* old cat.\n',
    '{--fat old --}cat',
    'A *big{-- fat--}*{-- old--} cat.\n',
    'A *big* cat.\n'
  ],
  "a link's text": [
    'See [this](http://a.b/c) page.\n',
    '{--this--}{++that++}',
    'See [{~~this~>that~~}](http://a.b/c) page.\n',
    'See [that](http://a.b/c) page.\n'
  ],
  'a citation and a formula': [
    'Sums [^knuth] of $$x$$ grow.\n\n[[bib]]\n',
    'Sums {--1 of ∑ --}',
    'Sums {--[^knuth] of $$x$$ --}grow.\n\n[[bib]]\n',
    'Sums grow.\n\n[[bib]]\n'
  ],
  'what shows nothing': [
    'One two[?here] three.\n',
    'One{-- two three--}',
    'One{-- two--}[?here]{-- three--}.\n',
    'One[?here].\n'
  ],
  'a heading': [
    '#[id=a] Old title\n\nText.\n',
    '{--Old--}{++New++}',
    '#[id=a] {~~Old~>New~~} title\n\nText.\n',
    '#[id=a] New title\n\nText.\n'
  ],
  'a footnote': [
    'Text.[^n]\n\n[^n]: A long note.\n',
    '{--long --}',
    'Text.[^n]\n\n[^n]: A {--long --}note.\n',
    'Text.[^n]\n\n[^n]: A note.\n'
  ],
  "a footnote's mark": [
    'Text.[^n]\n\n[^n]: A note.\n',
    '{--†--}',
    'Text.{--[^n]--}\n\n[^n]: A note.\n',
    'Text.\n\n[^n]: A note.\n'
  ],
  'a cell': [
    table,
    '{--high--}{++a|b++}',
    table.replace('high', '{~~high~>a\\|b~~}'),
    table.replace('high', 'a\\|b')
  ],
  'an empty cell': [
    table,
    'Dover¶{++mid++}',
    table.replace('|  |', '| {++mid++} |'),
    table.replace('|  |', '| mid |')
  ],
  "a table's caption": [
    table,
    '{--year--}{++"day"++}',
    table.replace('year', '{~~year~>\\"day\\"~~}'),
    table.replace('year', '\\"day\\"')
  ],
  "a figure's caption": [
    '![A red dot](dot.svg)[id=d]\n',
    '{--red--}{++blue++}',
    '![A {~~red~>blue~~} dot](dot.svg)[id=d]\n',
    '![A blue dot](dot.svg)[id=d]\n'
  ],
  'a split': ['One. Two.\n', 'One.{++¶++}', 'One.{~~ ~>\n\n~~}Two.\n', 'One.\n\nTwo.\n'],
  'a split in a quote': [
    '> One. Two.\n',
    'One. {++¶++}',
    '> One.{~~ ~>\n>\n> ~~}Two.\n',
    '> One.\n>\n> Two.\n'
  ],
  'a join': ['One.\n\nTwo.\n', 'One.{--¶--}{++ ++}', 'One.{~~\n\n~> ~~}Two.\n', 'One. Two.\n'],
  'a new paragraph': [
    'One.\n\n# Two\n',
    'One.{++¶New.++}',
    'One.{++\n\nNew.++}\n\n# Two\n',
    'One.\n\nNew.\n\n# Two\n'
  ],
  'a new first paragraph': ['One.\n', '{++New.¶++}One', '{++New.\n\n++}One.\n', 'New.\n\nOne.\n'],
  'an Arabic word': [
    'هذا نص طويل هنا.\n',
    '{--طويل--}{++قصير++}',
    'هذا نص {~~طويل~>قصير~~} هنا.\n',
    'هذا نص قصير هنا.\n'
  ],
  'a new item': [
    '- One\n- Two\n',
    'One{++¶New++}',
    '- One{++\n- New++}\n- Two\n',
    '- One\n- New\n- Two\n'
  ],
  'a removed paragraph': [
    'One.\n\nTwo\nlines.\n\n# Three\n',
    '{--Two lines.¶--}',
    'One.\n\n{--Two\nlines.--}\n\n# Three\n',
    'One.\n\n# Three\n'
  ],
  'a removed section': [
    'One.\n\n##[id=a] Two\n\nThree.\n',
    'One.{--¶Two¶Three.--}',
    'One.\n\n##[id=a] {--Two--}\n\n{--Three.--}\n',
    'One.\n'
  ],
  'an underlined heading': [
    'One.\n\nTwo\n---\n\nThree.\n',
    '{--Two¶--}',
    'One.\n\n{--Two--}\n---\n\nThree.\n',
    'One.\n\nThree.\n'
  ],
  'a removed item': [
    '- One\n- Two\n- Three\n',
    '{--Two¶--}',
    '- One\n- {--Two--}\n- Three\n',
    '- One\n- Three\n'
  ],
  'line ends of Windows': [
    '\uFEFFOne\r\ntwo. Three.\r\n',
    'two.{++¶++}',
    '\uFEFFOne\r\ntwo.{~~ ~>\r\n\r\n~~}Three.\r\n',
    '\uFEFFOne\r\ntwo.\r\n\r\nThree.\r\n'
  ]
}

describe.each(Object.entries(cases))('%s', (_, [source, edit, marked, accepted]) => {
  test.each([false, true])('with accept %s', async (accept) => {
    const trip = await sent(source, {'dot.svg': svg})
    trip.word.edit(edit)
    const first = await trip.back({accept})
    expect(first.said).toEqual([])
    expect(first.source.replaceAll('{>>@Ann<<}', '')).toBe(accept ? accepted : marked)
    if (!accept) expect(rejected(first.source)).toBe(source)
    expect(await trip.back({accept})).toMatchObject({edited: [], present: first.changes})
  })
})
