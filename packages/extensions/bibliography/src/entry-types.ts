interface EntryType {
  required: string[]
  optional: string[]
}

function entryType(required: string, optional: string): EntryType {
  const words = (list: string): string[] => list.split(' ').filter(Boolean)
  return {required: words(required), optional: words(optional)}
}

export const entryTypes: ReadonlyMap<string, EntryType> = new Map([
  ['article', entryType('author title journal date', 'volume number pages url')],
  ['book', entryType('author title publisher date', 'volume series address edition url')],
  ['booklet', entryType('title', 'author how_published address date')],
  ['in_book', entryType('author title position publisher date', 'volume series address edition')],
  [
    'in_collection',
    entryType('author title publisher date', 'editor volume series position address edition')
  ],
  ['manual', entryType('title', 'author organization address edition date')],
  ['misc', entryType('', 'author title date url how_published')],
  ['repository', entryType('author title', 'url cms license accessed_at')],
  ['tech_report', entryType('author title institution date', 'number address')],
  ['thesis', entryType('author title school date', 'address')],
  ['unpublished', entryType('author title', 'date')],
  ['website', entryType('url', 'title author accessed_at date')]
])

/** A field of any type is shown on every other too. */
export const fieldNames = [
  ...new Set(
    [...entryTypes.values()].flatMap(({required, optional}) => [...required, ...optional])
  ),
  'booktitle',
  'doi',
  'note'
]
