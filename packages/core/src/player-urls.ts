const players: [RegExp, string][] = [
  [
    /^https?:\/\/(?:www\.)?youtube(?:-nocookie)?\.com\/embed\/(?!videoseries)([\w-]+)(?:\?.*?\b(start=\d+))?/,
    'https://youtu.be/'
  ],
  [/^https?:\/\/player\.vimeo\.com\/video\/(\d+)$/, 'https://vimeo.com/']
]

/** Where a reader can watch what a frame plays, since a player may refuse to work outside one. */
export function watchUrl(url: string): string {
  for (const [pattern, page] of players) {
    const [, id, start] = pattern.exec(url) ?? []
    if (id) return page + id + (start?.replace('start', '?t') ?? '')
  }
  return url
}
