import {escapeHtml, type Run, type Site, urlFromSource} from '@snekdown/core'

import {isWebPage} from '@snekdown/dialect-pandoc/toolkit'
import {text} from '@snekdown/model'
import type {Html, Link} from 'mdast'

const players: [RegExp, string][] = [
  [
    /^https?:\/\/(?:www\.)?youtu(?:\.be\/|be(?:-nocookie)?\.com\/(?:embed\/|watch\?v=))([\w-]+)/,
    'https://www.youtube-nocookie.com/embed/'
  ],
  [/^https?:\/\/(?:player\.)?vimeo\.com\/(?:video\/)?(\d+)/, 'https://player.vimeo.com/video/']
]

const style = 'width:100%;aspect-ratio:16/9;border:0'

/** The arguments of the shortcode `video` as a player on a web page, and as a link elsewhere. */
export function videoFor(run: Run, typed: string, {source}: Site): Html | Link {
  const url = urlFromSource(run, /^(?:src=)?["']?([^\s"']*)/.exec(typed)?.[1] ?? '', source)
  const title = /\stitle="([^"]*)"/.exec(typed)?.[1]
  const link: Link = {type: 'link', url, children: [text(title ?? url)]}
  if (!isWebPage(run) || run.options.safe) return link

  for (const [pattern, player] of players) {
    const id = pattern.exec(url)?.[1]
    const name = escapeHtml(title ?? 'Video')
    const tag = `<iframe src="${player}${id}" title="${name}" style="${style}" loading="lazy" allowfullscreen>`
    if (id) return {type: 'html', value: `${tag}</iframe>`}
  }
  const isFile = /\.(?:mp4|webm|og[gv]|mov)$/i.test(url)
  return isFile
    ? {type: 'html', value: `<video src="${url}" style="${style}" controls></video>`}
    : link
}
