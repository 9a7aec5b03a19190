/** A work in Snekdown's own types and fields. Values are plain text. */
export interface WorkRecord {
  type: string
  fields: ReadonlyMap<string, string>
}

interface WorkType {
  required: string[]
  optional: string[]
}

function workType(required: string, optional: string): WorkType {
  const words = (list: string): string[] => list.split(' ').filter(Boolean)
  return {required: words(required), optional: words(optional)}
}

export const workTypes: ReadonlyMap<string, WorkType> = new Map([
  ['article', workType('author title journal date', 'volume number pages url')],
  ['book', workType('author title publisher date', 'volume series address edition url')],
  ['booklet', workType('title', 'author how_published address date')],
  ['in_book', workType('author title position publisher date', 'volume series address edition')],
  [
    'in_collection',
    workType('author title publisher date', 'editor volume series position address edition')
  ],
  ['manual', workType('title', 'author organization address edition date')],
  ['misc', workType('', 'author title date url how_published')],
  ['repository', workType('author title', 'url cms license accessed_at')],
  ['tech_report', workType('author title institution date', 'number address')],
  ['thesis', workType('author title school date', 'address')],
  ['unpublished', workType('author title', 'date')],
  ['website', workType('url', 'title author accessed_at date')]
])

/** A field of any type is shown on every other too. */
export const fieldNames = [
  ...new Set([...workTypes.values()].flatMap(({required, optional}) => [...required, ...optional])),
  'booktitle',
  'doi',
  'keywords',
  'note'
]
