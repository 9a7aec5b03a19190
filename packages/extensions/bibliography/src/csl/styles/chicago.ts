// The Chicago Manual of Style, 18th edition.
import {
  address,
  bareLocator,
  capital,
  contributors,
  creators,
  edition,
  element,
  fullDate,
  inJournal,
  inParentheses,
  inPress,
  italic,
  join,
  labelled,
  layout,
  macro,
  short,
  sortBy,
  style,
  term,
  text,
  title,
  titleCase,
  when,
  year
} from './elements.ts'

const shared = {'page-range-format': 'chicago', 'demote-non-dropping-particle': 'display-and-sort'}
const inCitations = {'et-al-min': 3, 'et-al-use-first': 1, 'disambiguate-add-names': true}
const inList = {'et-al-min': 7, 'et-al-use-first': 3}
const container = text('container-title', {...italic, ...titleCase})
const source = when({type: 'webpage post'}, text('container-title', titleCase), container)
const undated = when({variable: 'status'}, text('status'), term('no date', short))
const monthAndDay = element(
  'date',
  {variable: 'issued'},
  element('date-part', {name: 'month'}),
  element('date-part', {name: 'day', prefix: ' '})
)
const accessed = join(' ', term('accessed', capital), fullDate('accessed'))
const series = join(' ', text('collection-title', titleCase), text('collection-number'))

const macros = {
  title: title(titleCase),
  'short-title': title({...short, ...titleCase}),
  author: creators(
    {'name-as-sort-order': 'first', 'delimiter-precedes-last': 'always'},
    short,
    macro('title')
  ),
  surname: creators({...short, 'initialize-with': '. '}, undefined, macro('short-title')),
  year: when({variable: 'issued'}, year(), undated)
}

/** A book, or a part of one, as the list describes it after the title. */
function book(published: string): string {
  const volume = labelled('volume', capital)
  const within = join(
    ', ',
    join(' ', term('in', capital), container),
    edition,
    contributors({}),
    labelled('volume')
  )
  return join(
    '. ',
    when(
      {variable: 'container-title'},
      within,
      join('. ', edition, contributors(capital, '. '), volume)
    ),
    when(
      {type: 'thesis'},
      join(', ', text('genre', capital), published),
      join(
        '. ',
        join(' ', text('genre', capital), labelled('number', capital)),
        series,
        join(' ', term('version', capital), text('version')),
        published
      )
    )
  )
}

/** Proceedings with no editor are cited as a journal is. */
function byKind(journal: string, press: string, other: string): string {
  const paper = when(
    {variable: 'editor'},
    other,
    when({variable: 'container-title'}, journal, other)
  )
  return when(
    inJournal,
    journal,
    when(inPress, press, when({type: 'paper-conference'}, paper, other))
  )
}

const ending = join(
  '. ',
  when({variable: 'issued'}, '', when({variable: 'URL'}, accessed)),
  address
)

const issueAndPages = when(
  {variable: 'volume'},
  join(': ', join(' ', container, text('volume'), inParentheses(text('issue'))), text('page')),
  when(
    {variable: 'issue'},
    join(': ', join(', ', container, labelled('issue')), text('page')),
    join(', ', container, text('page'))
  )
)

export const chicago = style(
  {class: 'in-text', ...shared},
  macros,
  element(
    'citation',
    {
      ...inCitations,
      'disambiguate-add-givenname': true,
      'givenname-disambiguation-rule': 'primary-name',
      'disambiguate-add-year-suffix': true,
      collapse: 'year',
      'after-collapse-delimiter': '; '
    },
    layout(
      {prefix: '(', suffix: ')', delimiter: '; '},
      join(
        ', ',
        when(
          {variable: 'issued'},
          join(' ', macro('surname'), macro('year')),
          join(', ', macro('surname'), macro('year'))
        ),
        bareLocator
      )
    )
  ),
  element(
    'bibliography',
    inList,
    sortBy({macro: 'author'}, {variable: 'issued'}, {variable: 'title'}),
    layout(
      {suffix: '.'},
      join(
        '. ',
        macro('author'),
        macro('year'),
        macro('title'),
        byKind(issueAndPages, join(', ', source, monthAndDay), book(text('publisher'))),
        ending
      )
    )
  )
)

const datedIssue = join(
  ' ',
  join(', ', join(' ', container, text('volume')), labelled('issue')),
  inParentheses(macro('year'))
)
const datedPress = join(', ', source, fullDate())
const published = join(', ', text('publisher'), macro('year'))

const bookInNote = join(
  ' ',
  join(
    ', ',
    macro('title'),
    join(' ', term('in'), container),
    edition,
    contributors(short),
    labelled('volume')
  ),
  inParentheses(join(', ', text('genre'), published))
)

const fullNote = join(
  ', ',
  creators({}, short, macro('title')),
  byKind(
    join(
      ', ',
      macro('title'),
      join(': ', datedIssue, when({variable: 'locator'}, bareLocator, text('page')))
    ),
    join(', ', macro('title'), datedPress, bareLocator),
    join(', ', bookInNote, bareLocator)
  ),
  address
)

export const chicagoNotes = style(
  {class: 'note', ...shared},
  macros,
  element(
    'citation',
    inCitations,
    layout(
      {suffix: '.', delimiter: '; '},
      when(
        {position: 'subsequent'},
        join(', ', macro('surname'), macro('short-title'), bareLocator),
        fullNote
      )
    )
  ),
  element(
    'bibliography',
    inList,
    sortBy({macro: 'author'}, {variable: 'title'}, {variable: 'issued'}),
    layout(
      {suffix: '.'},
      join(
        '. ',
        macro('author'),
        macro('title'),
        byKind(join(': ', datedIssue, text('page')), datedPress, book(published)),
        ending
      )
    )
  )
)
