// The MLA Handbook, 9th edition.
import {
  address,
  bareLocator,
  capital,
  contributors,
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
  titleCase,
  when,
  year
} from './elements.ts'

const date = (variable: string): string =>
  element(
    'date',
    {variable, delimiter: ' '},
    element('date-part', {name: 'day'}),
    element('date-part', {name: 'month', ...short}),
    element('date-part', {name: 'year'})
  )

const facts = join(
  ', ',
  text('container-title', {...italic, ...titleCase}),
  when({variable: 'container-title'}, contributors({}), contributors(capital)),
  edition,
  when({variable: 'container-title edition'}, labelled('volume'), labelled('volume', capital)),
  labelled('issue'),
  when(inJournal, '', text('publisher')),
  when({type: `${inJournal.type} ${inPress.type}`}, date('issued'), year()),
  labelled('page'),
  when({type: 'thesis'}, text('genre')),
  address
)
const accessed = join(' ', term('accessed', capital), date('accessed'))

export const mla = style(
  {class: 'in-text', 'page-range-format': 'minimal-two', 'et-al-min': 3, 'et-al-use-first': 1},
  {
    title: title(titleCase),
    'short-title': title({...short, ...titleCase}),
    author: creators(
      {
        'name-as-sort-order': 'first',
        'delimiter-precedes-last': 'always',
        'delimiter-precedes-et-al': 'always'
      },
      {form: 'long'},
      macro('title')
    ),
    surname: creators({...short, 'initialize-with': '. '}, undefined, macro('short-title'))
  },
  element(
    'citation',
    {'disambiguate-add-givenname': true},
    layout(
      {prefix: '(', suffix: ')', delimiter: '; '},
      join(
        ' ',
        join(', ', macro('surname'), when({disambiguate: true}, macro('short-title'))),
        bareLocator
      )
    )
  ),
  element(
    'bibliography',
    {'subsequent-author-substitute': '———'},
    sortBy({macro: 'author'}, {variable: 'title'}),
    layout(
      {suffix: '.'},
      join('. ', macro('author'), macro('title'), facts, when({variable: 'issued'}, '', accessed))
    )
  )
)
