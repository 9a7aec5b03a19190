interface SpanHandlers {
  open(className: string): void
  close(): void
  text(value: string): void
}

const characters: Record<string, string> = {amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'"}
const unescaped = (_: string, name: string): string => characters[name] ?? ''

/** Read what highlight.js writes, which is nothing but spans with a class, and escaped text. */
export function readSpans(html: string, {open, close, text}: SpanHandlers): void {
  for (const part of html.match(/<[^>]*>|[^<]+/g) ?? []) {
    if (part === '</span>') close()
    else if (part.startsWith('<')) open(part.slice('<span class="'.length, -'">'.length))
    else text(part.includes('&') ? part.replace(/&(amp|lt|gt|quot|#x27);/g, unescaped) : part)
  }
}
