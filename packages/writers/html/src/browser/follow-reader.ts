/** Mark the section that is being read in a sidebar. The sidebar opens and closes without this. */
export function followReader(nav: HTMLElement): void {
  const links = [...nav.querySelectorAll<HTMLAnchorElement>('a[href^="#"]')]
  let current: HTMLAnchorElement | undefined

  function reveal(): void {
    if (!current) return
    const {top, bottom} = current.getBoundingClientRect()
    if (top < 60 || bottom > innerHeight - 60) nav.scrollTop += top - innerHeight / 2
  }

  function mark(): void {
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1
    const link = links.findLast(({hash}) => {
      const heading = document.getElementById(decodeURIComponent(hash.slice(1)))
      return heading && heading.getBoundingClientRect().top < (atEnd ? innerHeight : 100)
    })
    if (link === current) return
    current?.removeAttribute('aria-current')
    current = link
    current?.setAttribute('aria-current', 'location')
    reveal()
  }

  for (const type of ['scroll', 'resize', 'DOMContentLoaded']) addEventListener(type, mark)
  mark()
  nav.addEventListener('toggle', reveal)
  nav.addEventListener('click', ({target}) => {
    if ((target as Element).closest('a') && nav.matches(':popover-open')) nav.hidePopover()
  })
}
