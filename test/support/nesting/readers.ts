// The text that a reader sees in each format. A new format is a line in the table.
import {execFileSync, spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {strFromU8, unzipSync} from 'fflate'
import {fromHtml} from 'hast-util-from-html'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const read = (path) => readFileSync(path, 'utf8')

/** By format: the name of the output, and a function from its path to its text. */
export const readers = {
  html: ['out.html', (path) => pageText(read(path))],
  slides: ['out.html', (path) => pageText(read(path))],
  site: ['out', (path) => siteText(path, 'index.html')],
  epub: ['out.epub', (path) => bookText(unzipSync(readFileSync(path)))],
  md: ['out.md', (path) => unstyledText(markdownAsHtml(read(path)))],
  pandoc: ['out.json', (path) => unstyledText(pandocAsHtml(JSON.parse(read(path)).blocks))],
  docx: ['out.docx', (path) => wordText(unzipSync(readFileSync(path)))],
  latex: ['out.tex', (path) => pdfText(typeset(path))],
  pdf: ['out.pdf', pdfText]
}

function pdfText(path: string): string {
  return String(execFileSync('pdftotext', ['-raw', path, '-']))
}

/** One pass, which leaves references open. It throws at LaTeX's first error. */
function typeset(path: string): string {
  const flags = ['-interaction=batchmode', '-halt-on-error', '-no-shell-escape', path]
  const {status} = spawnSync('pdflatex', flags, {cwd: dirname(path)})
  if (status !== 0)
    throw new Error(read(path.replace(/tex$/, 'log')).match(/^!.*?^l\.\d+[^\n]*/ms)?.[0])
  return path.replace(/tex$/, 'pdf')
}

/** Elements that show nothing, and those that repeat the headings. */
const skipped = new Set(['head', 'script', 'style', 'template', 'annotation', 'nav'])

function textOf(node, isShown): string {
  if (node.type === 'text') return node.value
  if (skipped.has(node.tagName) || (node.type === 'element' && !isShown(node.properties))) return ''
  return node.children?.map((child) => textOf(child, isShown)).join(' ') ?? ''
}

function pageText(html: string): string {
  return textOf(fromHtml(html), ({hidden, style}) => !hidden && !/display: *none/.test(style))
}

/** GitHub and Pandoc's writers drop the attributes that hide an element. */
function unstyledText(html: string): string {
  return textOf(fromHtml(html), () => true)
}

function siteText(folder: string, page: string): string {
  const html = read(join(folder, page))
  const next = /<a (?=[^>]*rel="next")[^>]*href="([^"]*)"/.exec(html)?.[1]
  const text = pageText(/<main.*<\/main>/s.exec(html)[0])
  return next ? `${text} ${siteText(folder, decodeURIComponent(next))}` : text
}

function bookText(zip): string {
  const opf = strFromU8(zip[Object.keys(zip).find((name) => name.endsWith('.opf'))])
  const texts = Array.from(opf.matchAll(/<itemref idref="(.*?)"/g), ([, id]) => {
    const [, name] = new RegExp(`<item (?=[^>]*id="${id}")[^>]*href="(.*?)"`).exec(opf)
    return pageText(strFromU8(zip[`EPUB/${name}`]))
  })
  return texts.join(' ')
}

/** Without the instructions of fields, and the lists that repeat headings and captions. */
function wordText(zip): string {
  const parts = ['document', 'footnotes', 'comments'].flatMap(
    (name) => zip[`word/${name}.xml`] ?? []
  )
  const xml = parts.map((part) => strFromU8(part)).join('')
  const shown = xml.replace(
    /<w:instrText.*?<\/w:instrText>|<w:pStyle w:val="(?:TOC\d|TableOfFigures)".*?<\/w:p>/gs,
    ''
  )
  return unstyledText(shown.replace(/<[^>]*>/g, ' '))
}

function markdownAsHtml(markdown: string): string {
  const processor = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeStringify, {allowDangerousHtml: true})
  // GitHub reads the marks of alerts, and remark-gfm does not.
  return String(processor.processSync(markdown)).replace(/\[![A-Z]+\]/g, '')
}

/** Only the text and the raw HTML and TeX. */
function pandocAsHtml(value): string {
  if (Array.isArray(value)) return value.map(pandocAsHtml).join(' ')
  const {t: type, c: content} = value ?? {}
  if (type === 'Str') return content.replaceAll('<', '&lt;')
  if (['Code', 'CodeBlock', 'Math'].includes(type)) return content[1].replaceAll('<', '&lt;')
  if (['RawInline', 'RawBlock'].includes(type)) return /html|tex/.test(content[0]) ? content[1] : ''
  return content && type !== 'Image' ? pandocAsHtml(content) : ''
}
