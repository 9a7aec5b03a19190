// `<[paper.pdf]`. The file is read only by a format that shows its pages.
import {fileName, isUrl, type Run, type Site, urlFrom} from '@snekdown/core'
import type {Field} from '@snekdown/metadata/toolkit'
import {type PageRange, type SnekIncludedPages, text} from '@snekdown/model'
import type {Link} from 'mdast'

export const pages: Field<PageRange[]> = {
  expected: 'pages or ranges of them, as in `pages="1-3,5,8-"`',
  read(value) {
    const ranges = String(value).split(',').map(readRange)
    return ranges.every((range) => range !== undefined) ? ranges : undefined
  }
}

function readRange(typed: string): PageRange | undefined {
  const [, first, dash, last] = /^([1-9]\d*)(?:([-–])(\d*))?$/.exec(typed.replace(/\s/g, '')) ?? []
  const from = Number(first)
  if (dash && !last) return {from}
  const to = Number(last ?? first)
  return from <= to ? {from, to} : undefined
}

export function includePages(
  run: Run,
  location: string,
  {
    pages,
    caption,
    site
  }: {pages?: PageRange[] | undefined; caption?: string | undefined; site: Site}
): SnekIncludedPages {
  const {position} = site
  const url = isUrl(location) ? location : urlFrom(run.folder, location)
  const first = pages?.[0]?.from ?? 1
  const link: Link = {
    type: 'link',
    url: first > 1 ? `${url}#page=${first}` : url,
    children: [text(caption ?? fileName(location))],
    position
  }
  return {
    type: 'snekIncludedPages',
    url,
    ...(pages && {pages}),
    children: [{type: 'paragraph', children: [link], position}],
    position
  }
}
