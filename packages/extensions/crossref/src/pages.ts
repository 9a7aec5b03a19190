import {
  authorsOf,
  hasDetails,
  isSafeImage,
  isSafeLink,
  localeOf,
  noteImage,
  type Run,
  type Site,
  titleOf,
  urlFromSource
} from '@snekdown/core'
import {type Field, fields, type Metadata, readMetadata} from '@snekdown/metadata/toolkit'
import {defineBlock, registryOf} from '@snekdown/placeholders/toolkit'
import type {Image} from 'mdast'

const names = ['title', 'subtitle', 'author', 'date'] as const

const imageUrl: Field<string> = {
  expected: 'the path or the URL of an image',
  read(typed) {
    const url = String(typed)
    return isSafeLink(url) || isSafeImage(url) || /^[a-z]:[\\/]/i.test(url) ? url : undefined
  }
}

const titlePageFields = {
  logo: imageUrl,
  above: fields.text,
  title: fields.text,
  subtitle: fields.text,
  author: fields.text,
  lines: fields.text,
  date: fields.text
}

/** Defines `pagebreak` and `titlepage`.  */
export function definePages(run: Run): void {
  defineBlock(run, 'pagebreak', ({metadata, site}) => {
    readMetadata(run, metadata, {}, site)
    return [{type: 'snekPageBreak'}]
  })

  defineBlock(run, 'titlepage', ({metadata, site}) => {
    const given = readMetadata(run, metadata, titlePageFields, site)
    const [title, subtitle, author, date] = names.map(
      (name) => given[name] ?? valueFor(run, name, site)
    )
    const children = given.logo ? [logo(run, given.logo, site)] : []
    const authors = author === run.settings.attribute('author') ? authorsOf(run) : []
    const details = authors.some(hasDetails) && {authors}
    const [above, lines] = [given.above, given.lines].map((typed) =>
      typed?.split(';').flatMap((line) => line.trim() || [])
    )
    return [
      {
        type: 'snekTitlePage',
        ...(above && {above}),
        title,
        subtitle,
        author,
        ...details,
        ...(lines && {lines}),
        date,
        children
      }
    ]
  })
}

/** What the placeholder of that name gives, or would give if placeholders were on. */
function valueFor(run: Run, name: string, site: Site): string | undefined {
  const placeholder = registryOf(run).texts.get(name)
  const isToday = name === 'date' && run.settings.attribute(name) === undefined
  if (placeholder) return placeholder({metadata: isToday ? spelledOut(run) : undefined, site})
  return name === 'title' ? titleOf(run) : run.settings.attribute(name)
}

/** The brackets that give a date in words. `Intl` takes plain `en` to be American. */
function spelledOut(run: Run): Metadata {
  const value = localeOf(run) === 'en' ? 'D MMMM YYYY' : 'long'
  return {raw: '', pairs: [{key: 'format', value}]}
}

function logo(run: Run, typed: string, site: Site): Image {
  const url = urlFromSource(run, typed, site.source)
  noteImage(run, url, site)
  return {type: 'image', url, alt: '', position: site.position}
}
