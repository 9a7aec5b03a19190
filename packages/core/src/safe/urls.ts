const linkSchemes = ['http', 'https', 'mailto', 'tel', 'ftp', 'irc', 'ircs', 'xmpp']

/** Browsers skip white space and control characters when they look for the scheme. */
function compact(url: string): string {
  return url.replace(/[\p{Cc} ]/gu, '')
}

function schemeOf(url: string): string | undefined {
  return /^([a-z][a-z\d+.-]*):/i.exec(compact(url))?.[1]?.toLowerCase()
}

/** Whether following a link runs nothing and opens no program but a browser's usual helpers. */
export function isSafeLink(url: string): boolean {
  const scheme = schemeOf(url)
  return scheme === undefined || linkSchemes.includes(scheme)
}

/** Whether showing an image asks no other host for it. */
export function isSafeImage(url: string): boolean {
  if (schemeOf(url) === undefined) return !/^[\\/]{2}/.test(compact(url))
  return /^data:image\//i.test(url)
}
