import {accessSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {strToU8, zipSync} from 'fflate'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {repository} from '../../../test/support/project.ts'
import {rejected, sent, svg} from './support.ts'

vi.mock('node:fs', {spy: true})

const first = 'The moon pulls the sea twice a day, and the shore is wet.'
const second = 'Spring tides follow the full moon by about two days.'

describe("the reviewer's words", () => {
  test.each([
    '*a*',
    '[^knuth]',
    '<[.env]',
    '$$x$$',
    '`a` <b> &amp; \\',
    ':snake: --> ~ULP',
    '{++a++} [[date]]',
    '@knuth $x$'
  ])('%s stays text', async (words) => {
    for (const options of [{}, {dialects: ['pandoc']}]) {
      const trip = await sent('One two.\n', {'.env': 'SECRET'}, options)
      trip.word.edit(`One {++${words.replace('++}', '++\0}')} ++}two`)
      trip.word.units = trip.word.units.filter(({char}) => char !== '\0')
      expect(await trip.back({accept: true})).toMatchObject({changes: 1, said: []})
      expect((await trip.build()).text()).toContain(`One ${words} two.`)
    }
  })

  test('keep their italics and their raised letters', async () => {
    const trip = await sent('An area in m for *many* species.\n')
    const {word} = trip
    word.insert(word.find(' for')[0], '2', 'Ann', {
      format: '<w:rPr><w:vertAlign w:val="superscript"/></w:rPr>'
    })
    word.insert(word.find('many')[0], 'so ', 'Ann', {format: '<w:rPr><w:i/></w:rPr>'})
    word.insert(word.find('.')[0], ' of Fucus', 'Ann', {format: '<w:rPr><w:i/></w:rPr>'})
    expect((await trip.back({accept: true})).source).toBe(
      'An area in m<sup>2</sup> for *so many* species *of Fucus*.\n'
    )
  })
})

describe('blocks', () => {
  test('a new heading has the depth of its kind', async () => {
    const trip = await sent(`## One\n\n${first}\n\n${second}\n`)
    const {word} = trip
    const {properties} = word.find('One')[0]
    word.insert(word.find('Spring')[0], 'Two¶', 'Ann', {properties})
    expect((await trip.back({accept: true})).source).toBe(
      `## One\n\n${first}\n\n## Two\n\n${second}\n`
    )
  })

  test.each([false, true])('rows come and go, with accept %s', async (accept) => {
    const trip = await sent('| a | b |\n| - | - |\n| c | d |\n| e | f |\n')
    const mark = (name) => `<w:${name} w:id="1" w:author="Ann"`
    const tracked = (row, name) =>
      row
        .replace(/<w:tr>(<w:trPr>.*?<\/w:trPr>)?/, `<w:tr><w:trPr>${mark(name)}/></w:trPr>`)
        .replace(/<w:r>.*?<\/w:r>/g, `${mark(name)}>$&</w:${name}>`)
    trip.save((xml) =>
      xml.replace(/<w:tr>.*?<\/w:tr>/g, (row) => {
        if (row.includes('>c<')) return tracked(row, 'del')
        return row.includes('>e<') ? row + tracked(row.replace('>e<', '>g<'), 'ins') : row
      })
    )
    const {source, said} = await trip.back({accept})
    expect(said).toEqual([])
    expect(source.replaceAll('{>>@Ann<<}', '')).toBe(
      accept
        ? '| a | b |\n| - | - |\n| e | f |\n| g | f |\n'
        : '| a | b |\n| - | - |\n| {--c--} | {--d--} |\n| e | f{++ |\n| g | f++} |\n'
    )
  })

  test('a paragraph that two reviewers wrote has both names', async () => {
    const {word, ...trip} = await sent(`${first}\n`)
    const [end] = word.find('¶')
    word.insert(end, '¶New ', 'Ann').insert(end, 'text.', 'Bo')
    expect((await trip.back()).source).toBe(`${first}{++\n\nNew text.++}{>>@Ann, Bo<<}\n`)
  })

  test('moved text takes its citations and formulas to another file', async () => {
    const moved = 'As [^knuth] has it,\n$$x$$ is *small*.'
    const trip = await sent(`${first} ${moved}\n\n<[b.md]\n\n[[bib]]\n`, {'b.md': `${second}\n`})
    const units = trip.word.find(' As 1 has it, ∑ is small.')
    trip.word.insert(trip.word.find('.¶Donald')[1], units, 'Ann').remove(units, 'Ann')
    expect((await trip.back({accept: true})).source).toBe(`${first}\n\n<[b.md]\n\n[[bib]]\n`)
    expect(trip.read('b.md')).toBe(`${second} ${moved}\n`)
  })
})

describe('what cannot be edited becomes a comment', () => {
  test.each([
    [
      'a reference',
      '![Dot](dot.svg)[id=d]\n\nSee [$d] here.\n',
      'See {--Figure--}{++Plate++}',
      'See [$d]{>>@Ann: On "See Figure 1 here.": Replace "Figure" with "Plate"<<} here.'
    ],
    [
      'code',
      'Run this:\n\n```\nmake all\n```\n',
      '{--all--}{++test++}',
      'Run this:{>>@Ann: On "make all": Replace "all" with "test"<<}\n\n```\nmake all\n'
    ],
    [
      'a data file',
      'Ports:\n\n<[ports.csv][type=table]\n',
      '{--Leith--}{++Hull++}',
      'Ports:{>>@Ann: On "Leith": Replace "Leith" with "Hull"<<}'
    ],
    [
      'a file that is shown twice',
      'One:\n\n<[part.md]\n\n<[part.md]\n',
      '{--Same--}',
      'One:{>>@Ann: On "Same words.": Remove "Same"<<}'
    ],
    [
      'the title in a template',
      '<[tip.md][type=template]\n\nOne:\n\n[[tip]]\n\n[[tip]]\n',
      '{--Wise--}',
      'One:{>>@Ann: On "Wise words": Remove "Wise"<<}'
    ],
    [
      'a heading that a link names',
      '# Old name\n\nSome text.\n\nSee [it](#old-name).\n',
      '{--Old--}{++New++}',
      '# Old{>>@Ann: On "Old name": Replace "Old" with "New"<<} name'
    ],
    [
      'what would read otherwise',
      'It was in 1963. Then it ended.\n',
      'in {++¶++}1963',
      'in {>>@Ann: On "in 1963. Then": Start a new paragraph<<}1963.'
    ]
  ])('%s', async (_, source, edit, comment) => {
    const files = {
      'dot.svg': svg,
      'ports.csv': 'Port,Height\nLeith,5\n',
      'part.md': 'Same words.\n',
      'tip.md': '[[begin:note]][title="Wise words"]\nRest.\n[[end:note]]\n'
    }
    const trip = await sent(source, files)
    trip.word.edit(edit)
    const result = await trip.back({accept: true})
    expect(result.source).toContain(comment)
    expect(rejected(result.source)).toBe(source)
    expect(result).toMatchObject({changes: 0, comments: 1, edited: [trip.path('main.md')]})
    expect(result.messages.map(({ruleId}) => ruleId)).toContain('review-commented')
    expect(await trip.back({accept: true})).toMatchObject({edited: [], present: 1})
  })

  test('a change or a comment in front matter', async () => {
    const matter = '---\ntitle: The old tide\nabstract: The moon pulls.\n---\n\n'
    const trip = await sent(`${matter}It is 10 m high.\n`, {}, {dialects: ['pandoc']})
    trip.word.edit('{--old--}{++new++}').edit('{==moon==}{>>And the sun<<}')
    trip.word.edit('10{-- --}{++\u00A0++}m')
    const {source} = await trip.back()
    expect(rejected(source)).toBe(`${matter}It is 10 m high.\n`)
    expect(source).toContain('Replace "old" with "new"<<}{>>@Ann: On "moon": And the sun<<}It')
    expect(source).toContain('Use a no-break space')
    expect(await trip.back()).toMatchObject({edited: [], present: 3})
  })

  test('a new footnote', async () => {
    const trip = await sent('One.[^n] Two.\n\n[^n]: Old note.\n')
    trip.word.insert(trip.word.find('Two.¶')[4], trip.word.find('†'), 'Ann')
    expect((await trip.back()).source).toContain('Two.{>>@Ann: Add a footnote: Old note.<<}')
  })

  test('a change of format', async () => {
    const trip = await sent('An x here.\n')
    const change = '<w:rPr><w:i/><w:rPrChange w:author="Ann"><w:rPr/></w:rPrChange></w:rPr>'
    trip.save((xml) => xml.replace(/<w:t xml:space="preserve">x</, `${change}$&`))
    expect((await trip.back()).source).toBe('An {==x==}{>>@Ann: Make this italic<<} here.\n')
  })
})

describe('comments', () => {
  test('mark their text, around changes too, and replies follow them', async () => {
    const {word, ...trip} = await sent(`${first}\n`)
    word.edit('{==pulls the sea==}{>>Why? <<}').edit('{--the --}sea', 'Bo')
    word.comments.push(
      '<w:comment w:id="9" w:author="Bo: B"><w:p w14:paraId="9"><w:r><w:t>Mass &lt;&lt;}</w:t></w:r></w:p></w:comment>'
    )
    word.addPart(
      'commentsExtended',
      '<w15:commentsEx><w15:commentEx w15:paraId="9" w15:paraIdParent="0" w15:done="1"/></w15:commentsEx>'
    )
    expect((await trip.back()).source).toContain(
      'moon {==pulls {--the --}{>>@Bo<<}sea==}{>>@Ann: Why?<<}{>>@Bo\\: B: (resolved) Mass <<\\}<<} twice'
    )
    expect(await trip.back()).toMatchObject({edited: [], present: 3})
  })

  test('with the same words are all kept', async () => {
    const trip = await sent(`${first}\n`)
    trip.word.edit('{==moon==}{>>Cite<<}').edit('{==shore==}{>>Cite<<}')
    expect(await trip.back()).toMatchObject({comments: 2})
    expect(await trip.back()).toMatchObject({comments: 0, present: 2})
  })
})

describe('a source that has moved on', () => {
  test('gets each change where its text is now', async () => {
    const trip = await sent(`${first}\n\n${second}\n`)
    trip.word.edit('{--twice--}{++once++}').edit('{--full--}{++new++}')
    trip.write('main.md', `${second.replace(' the ', '\nthe ')}\n\n<[b.md]\n`)
    trip.write('b.md', `${first.replace('wet', 'dry')}\n`)
    const {source, said} = await trip.back({accept: true})
    expect(source).toContain('follow\nthe new moon')
    expect(trip.read('b.md')).toBe('The moon pulls the sea once a day, and the shore is dry.\n')
    expect(said).toContainEqual(
      expect.stringMatching(/has "is wet.*" where the source has "is dry."/)
    )
  })

  test('keeps its own new words, and lists what has no place', async () => {
    const trip = await sent(`${first}\n\n${second}\n`)
    trip.word
      .edit('{--twice--}{++once++}')
      .edit('{--full--}{++new++}')
      .edit('{==Spring==}{>>Neap?<<}')
    trip.write('main.md', `${first.replace('twice', 'often')}\n`)
    const {source, said} = await trip.back({accept: true})
    expect(source).toMatch(
      /sea \{>>@Ann: On "sea twice a": Replace "twice" with "once"<<\}often a day/
    )
    expect(said.join('\n')).toContain(
      'no place for this. Ann, on "the full moon": Replace "full" with "new"'
    )
    expect(said.join('\n')).toContain('no place for this. Ann, on "Spring": Neap?')
  })

  test("takes a second reviewer's file", async () => {
    const trip = await sent(`${first}\n`)
    const other = await trip.build()
    trip.word.edit('{--twice--}{++once++}')
    await trip.back()
    trip.write(
      'returned.docx',
      other.edit('{--twice--}{++thrice++}', 'Bo').edit('{--wet--}{++dry++}', 'Bo').save()
    )
    const {source, said} = await trip.back()
    expect(source).toContain('{~~twice~>once~~}{>>@Ann<<}')
    expect(source).toContain('{~~wet~>dry~~}{>>@Bo<<}')
    expect(source).toContain('Replace "twice" with "thrice"<<}')
    expect(said).toHaveLength(1)
  })

  test('does not get its own marks again, when they went out as tracked changes', async () => {
    const trip = await sent(
      'The {~~old~>new~~}{>>@Me<<} moon is {==up==}{>>@Me: Sure?<<} {>>Later<<}tonight, they say.\n'
    )
    trip.write('out.docx', (await trip.render()).value)
    expect(await trip.back({returned: 'out.docx'})).toMatchObject({edited: [], said: []})
  })
})

test('an edit without tracking is reported with its place, and is not made', async () => {
  const trip = await sent(`${first}\n\n${second}\n`)
  trip.word.edit('{--two--}{++three++} days', null)
  const {edited, messages} = await trip.back()
  expect(edited).toEqual([])
  expect(messages).toMatchObject([{ruleId: 'review-differs', file: 'main.md', line: 3}])
  expect(messages[0].reason).toContain(
    'has "about three days." where the source has "about two days."'
  )
})

test('so is a move without tracking', async () => {
  const trip = await sent(`${first}\n\n${second}\n\nThe end of it all.\n`)
  const units = trip.word.find(`${first}¶`)
  trip.word.insert(trip.word.find('The end')[0], units).remove(units)
  expect((await trip.back()).said).toEqual([
    expect.stringMatching(/The moon pulls.* in another place/)
  ])
})

test('an update of the fields changes nothing', async () => {
  const trip = await sent(`[[toc]]\n\n# One\n\n# Two\n\n![Dot](dot.svg)[id=d]\n\nSee [$d].\n`, {
    'dot.svg': svg
  })
  const {word} = trip
  word.edit('See Figure {--1--}{++1++}').edit('{--One¶--}{++One 1¶++}')
  expect(await trip.back()).toMatchObject({
    edited: [],
    said: [expect.stringContaining('of the contents were left out')]
  })
})

test('a link that LibreOffice closed too early is read', async () => {
  const trip = await sent('The tide is high, see [here](https://example.org)\n')
  trip.word.edit('{--here--}')
  trip.save((xml) =>
    xml.replace(/(<w:del .*)<\/w:del>/, '<w:hyperlink w:anchor="a">$1</w:hyperlink></w:del>')
  )
  expect((await trip.back({accept: true})).source).toBe('The tide is high, see\n')
})

test('a second run knows a change that took the capital from a term', async () => {
  const glossary = {terms: {ULP: {long: 'unit in the last place'}}}
  const trip = await sent('The gap is small. ~ULP is its name.\n', {}, {glossary})
  trip.word.edit('small{--. --}{++, and ++}')
  expect(await trip.back({accept: true})).toMatchObject({changes: 1})
  expect(await trip.back({accept: true})).toMatchObject({edited: [], present: 1})
})

test('text with a citation that is set as a note can be changed, or removed', async () => {
  const csl = readFileSync(join(repository, 'packages/extensions/bibliography/test/note.csl'))
  const source =
    'The old book says "so" [^knuth], and an old paper too [^knuth]. So [^knuth]. End\n'
  const trip = await sent(source, {'note.csl': csl}, {settings: {style: {csl: 'note.csl'}}})
  trip.word.edit('The {--old--}{++new++}').edit('{--an old--}{++one++}').edit('{--So.† --}')
  expect((await trip.back({dryRun: true})).patch).toContain('. {--So [^knuth]. --}')
  expect(await trip.back({accept: true})).toMatchObject({
    source: 'The new book says "so" [^knuth], and one paper too [^knuth]. End\n',
    said: []
  })
})

test('one chapter comes back into its file', async () => {
  const files = {'a.md': `# A\n\n${first}\n`, 'b.md': `# B\n\n${second}\n`}
  const trip = await sent('<[a.md]\n\n<[b.md]\n', files, {only: 'b.md'})
  trip.word.edit('{--full--}{++new++}')
  expect(await trip.back({accept: true})).toMatchObject({edited: [trip.path('b.md')], said: []})
})

test.each(['pandoc', 'quarto'])('the dialect %s', async (dialect) => {
  const source =
    '---\nbibliography: works.bib\n---\n\n# Old title {#sec-a}\n\nAs @knuth says -- "it\'s $x$" --- so[^1] be it.^[An inline note.]\n\n![A red dot](dot.svg){#fig-d}\n\n[^1]: A note.\n'
  const trip = await sent(source, {'dot.svg': svg}, {dialects: [dialect]})
  trip.word
    .edit('{--Old--}{++New++}')
    .edit('{--says – --}')
    .edit('{--inline --}')
    .edit('{--red--}{++blue++}')
    .edit('be it{++ now++}')
  const marked = await trip.back({dryRun: true})
  expect(marked).toMatchObject({changes: 5, said: [], source})
  expect((await trip.back({accept: true})).source).toBe(
    source
      .replace('Old', 'New')
      .replace('says -- ', '')
      .replace('inline ', '')
      .replace('red', 'blue')
      .replace('be it', 'be it now')
  )
})

describe('the files', () => {
  const twoFiles = async () => {
    const trip = await sent(`${first}\n\n<[b.md]\n`, {'b.md': `${second}\n`})
    trip.word.edit('{--twice--}{++once++}').edit('{--full--}{++new++}')
    trip.save()
    return trip
  }

  test('are copied first', async () => {
    const {messages} = await (await twoFiles()).back()
    const copies = messages.map(({reason}) => readFileSync(/`(.*)`/.exec(reason)[1], 'utf8'))
    expect(copies.sort()).toEqual([`${second}\n`, `${first}\n\n<[b.md]\n`])
  })

  test('all stay if one was saved meanwhile', async () => {
    const trip = await twoFiles()
    let builds = 0
    const saving = () => () => void (++builds === 2 && trip.write('b.md', 'Newer.\n'))
    const {ok, source, said} = await trip.back({remarkPlugins: [saving]})
    expect([ok, source, trip.read('b.md')]).toEqual([false, `${first}\n\n<[b.md]\n`, 'Newer.\n'])
    expect(said).toEqual([expect.stringContaining('changed meanwhile')])
  })

  test('all stay if one is read-only', async () => {
    const trip = await twoFiles()
    // A file's mode does not hold back root, who may be running this.
    vi.mocked(accessSync).mockImplementation((path) => {
      if (String(path).endsWith('b.md')) throw new Error('EACCES: permission denied, access')
    })
    onTestFinished(() => vi.mocked(accessSync).mockReset())
    expect(await trip.back()).toMatchObject({
      ok: false,
      edited: [],
      source: `${first}\n\n<[b.md]\n`
    })
  })

  test('stay if they are not UTF-8', async () => {
    const bytes = Buffer.from('Un café noir.\n', 'latin1')
    const trip = await sent(bytes)
    trip.word.edit('{--noir--}{++crème++}')
    expect((await trip.back()).said).toEqual([
      expect.stringContaining('Replace "noir" with "crème"')
    ])
    expect(readFileSync(trip.path('main.md'))).toEqual(bytes)
  })

  test('stay if the document has an error', async () => {
    const trip = await twoFiles()
    trip.write('b.md', '<[nowhere.md]\n')
    expect(await trip.back()).toMatchObject({ok: false, messages: [{ruleId: 'file-missing'}]})
  })

  test('are refused if they are no Word files', async () => {
    const trip = await twoFiles()
    const whole = readFileSync(trip.path('returned.docx'))
    const huge = {...trip.word.files, 'word/document.xml': new Uint8Array(65 * 2 ** 20)}
    const broken = {...trip.word.files, 'word/document.xml': strToU8('<w:document><w:body>')}
    for (const [bytes, words] of [
      ['', 'not a .docx'],
      [whole.subarray(0, 900), 'damaged'],
      [zipSync({'a.txt': strToU8('a')}), 'not a .docx'],
      [zipSync(broken), 'damaged'],
      [zipSync(huge, {level: 0}), '64 MB']
    ]) {
      trip.write('returned.docx', bytes)
      expect(await trip.back()).toMatchObject({ok: false, said: [expect.stringContaining(words)]})
    }
  })

  test('are shown and edited by the command', async () => {
    const trip = await twoFiles()
    const dry = trip.run(['review', 'returned.docx', '--dry-run'])
    expect(dry.stdout).toContain(`--- b.md\n+++ b.md\n@@ -1,1 +1,1 @@\n-${second}\n+Spring`)
    expect(trip.read('b.md')).toBe(`${second}\n`)
    const {status, stderr} = trip.run(['review', 'returned.docx', 'main.md', '--accept'])
    expect([status, trip.read('b.md')]).toEqual([0, `${second.replace('full', 'new')}\n`])
    expect(stderr).toContain('Put 2 changes and 0 comments into 2 files')
    expect(trip.run(['review', 'none.docx']).status).toBe(1)
  })
})
