// The IEEE Reference Guide.
import {
  capital,
  creators,
  edition,
  element,
  inJournal,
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
  when,
  year
} from './elements.ts'

const container = text('container-title', italic)
const number = text('citation-number')
const date = (parts: string, variable = 'issued'): string =>
  element(
    'date',
    {variable, form: 'text', 'date-parts': parts},
    element('date-part', {name: 'month', ...short})
  )
const editors = element(
  'names',
  {variable: 'editor translator', delimiter: ', '},
  element('name', {}),
  element('label', {prefix: ', ', ...short, ...capital})
)
const published = join(', ', join(': ', text('publisher-place'), text('publisher')), year())
const [volume, pages] = [labelled('volume'), labelled('page')]

const article = join(
  ', ',
  macro('title'),
  container,
  volume,
  labelled('issue'),
  pages,
  date('year-month')
)
const press = join(', ', macro('title'), container, date('year-month-day'), pages)
const part = join(
  ', ',
  macro('title'),
  join(' ', term('in'), container),
  edition,
  volume,
  editors,
  published,
  pages
)
const report = join(
  ', ',
  text('title', {quotes: true}),
  when({type: 'thesis'}, text('genre')),
  text('publisher'),
  text('publisher-place'),
  when({type: 'report'}, join(' ', text('genre'), text('number'))),
  year()
)
const book = join('. ', join(', ', macro('title'), edition, volume), published)
const other = when({type: 'thesis report'}, report, when({variable: 'container-title'}, part, book))
const described = join(', ', macro('author'), when(inJournal, article, when(inPress, press, other)))

const online = join(
  '. ',
  join(': ', term('accessed', capital), date('year-month-day', 'accessed')),
  term('online', {...capital, prefix: '[', suffix: ']'}),
  text('URL', {prefix: 'Available: '})
)

export const ieee = style(
  {class: 'in-text', 'initialize-with': '. ', 'et-al-min': 7, 'et-al-use-first': 1},
  {title: title(), author: creators({}, {...short, ...capital}, macro('title'))},
  element(
    'citation',
    {},
    sortBy({variable: 'citation-number'}),
    layout(
      {delimiter: ', '},
      element('group', {prefix: '[', suffix: ']', delimiter: ', '}, number, labelled('locator'))
    )
  ),
  element(
    'bibliography',
    {'second-field-align': 'flush'},
    layout(
      {},
      text('citation-number', {prefix: '[', suffix: ']'}),
      element('group', {suffix: '.', delimiter: ', '}, described, text('DOI', {prefix: 'doi: '})),
      when({variable: 'DOI'}, '', when({variable: 'URL'}, element('group', {prefix: ' '}, online)))
    )
  )
)
