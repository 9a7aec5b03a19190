import {type XmlElement, XmlError, XmlProcessingInstruction} from '@rgrove/parse-xml'
import {coreRules, findReferences, limitProblem, Problem, type Run, type Site} from '@snekdown/core'
import {rules} from '../../rules.ts'
import {disarm, isSelfContained} from './disarm.ts'
import {needsBrowser, simplify} from './simplify.ts'
import {elementsIn, localName, readXml, writeXml} from './xml.ts'

export interface SvgFile {
  name: string
  bytes: Buffer
  /** Where the document uses it. */
  site: Site
  /** No browser will draw it. */
  forPrint: boolean | undefined
  /** An image that the file links, as a `data:` URL. Throws a `Problem` if there is none. */
  embed(url: string): Promise<string>
}

const svgNamespace = 'http://www.w3.org/2000/svg'
const xlinkNamespace = 'http://www.w3.org/1999/xlink'

/**
 * An SVG file as one that shows on its own: with its namespaces, with the images that it links
 * and, in safe mode, with nothing that runs. Nothing if it needs no change.
 */
export async function repairSvg(run: Run, file: SvgFile): Promise<Buffer | undefined> {
  try {
    return await repair(run, file)
  } catch (error) {
    if (!(error instanceof XmlError || error instanceof RangeError)) throw error
    const cause = error instanceof XmlError ? error.message.split('\n')[0] : 'it nests too deeply'
    const reason = `Cannot use \`${file.name}\` as an SVG image: ${cause}. Save it again from its source`
    throw new Problem(rules['image-invalid'], reason)
  }
}

async function repair(run: Run, file: SvgFile): Promise<Buffer | undefined> {
  const {name, bytes, site} = file
  const {root, children} = readXml(bytes, name)
  if (!root) return undefined
  const isSimplified = file.forPrint && needsBrowser(bytes)
  if (isSimplified) simplify(root)
  const elements = elementsIn(root)
  const hasNewImages = await embedImages(run, file, elements)
  const hasNewNamespaces = addNamespaces(root, elements)

  if (run.options.safe) {
    const removed = [...disarm(root)].map((part) => `\`${part}\``).join(', ')
    const reason = `Parts of \`${name}\` are left out in safe mode: ${removed}`
    if (removed) run.report(coreRules['content-unsafe'], reason, site)
  } else {
    const sheets = children.flatMap((node) =>
      node instanceof XmlProcessingInstruction && node.name === 'xml-stylesheet'
        ? (/href=["']([^"']*)/.exec(node.content)?.[1] ?? [])
        : []
    )
    const url = [...sheets, ...elements.flatMap(loadedBy)].find((one) => !isSelfContained(one))
    const reason = `\`${name}\` is shown without \`${url}\`, since an SVG image can load no other file. Save it with its styles, fonts and symbols embedded`
    if (url !== undefined) run.report(rules['image-incomplete'], reason, site)
  }

  const isLoose = /^\s+<\?xml\s/.test(bytes.toString('latin1', 0, 200)) || bytes.includes('&nbsp;')
  // In safe mode always, since a DTD can add attributes.
  const isRewritten =
    isSimplified || hasNewImages || hasNewNamespaces || isLoose || run.options.safe
  return isRewritten ? Buffer.from(writeXml(root)) : undefined
}

/** Whether any link has changed. One that cannot be followed is removed, with a warning. */
async function embedImages(run: Run, file: SvgFile, elements: XmlElement[]): Promise<boolean> {
  let changed = false
  let size = 0
  for (const {name, attributes} of elements) {
    if (!/^(?:image|feImage)$/.test(localName(name))) continue
    for (const [key, url] of Object.entries(attributes)) {
      if (localName(key) !== 'href' || /^\s*(?:#|$|data:)/i.test(url)) continue
      changed = true
      try {
        const data = await file.embed(url.trim())
        attributes[key] = data
        size += data.length
      } catch (error) {
        if (!(error instanceof Problem) || error.rule === coreRules['limit-exceeded']) throw error
        const reason = `\`${file.name}\` is shown without an image that it links. ${error.message}`
        run.report(rules['image-incomplete'], reason, file.site)
        delete attributes[key]
      }
      if (size > run.limits.sourceBytes) throw limitProblem(run.limits, 'sourceBytes')
    }
  }
  return changed
}

/** Markup that was copied out of a page lacks them. Returns whether any was added. */
function addNamespaces({name, attributes}: XmlElement, elements: XmlElement[]): boolean {
  const lacksXlink = (element: XmlElement): boolean =>
    !element.attributes['xmlns:xlink'] &&
    Object.keys(element.attributes).some((key) => key.startsWith('xlink:'))
  const needsSvg = name === 'svg' && attributes.xmlns !== svgNamespace
  const needsXlink = !attributes['xmlns:xlink'] && elements.some(lacksXlink)
  if (needsSvg) attributes.xmlns = svgNamespace
  if (needsXlink) attributes['xmlns:xlink'] = xlinkNamespace
  return needsSvg || needsXlink
}

/** The URLs of an element's symbols and styles. */
function loadedBy(element: XmlElement): string[] {
  const {href, 'xlink:href': xlink, style = ''} = element.attributes
  const name = localName(element.name)
  const inCss = findReferences(name === 'style' ? element.text : style).map(({url}) => url)
  const urls = name === 'use' ? [href ?? xlink ?? '', ...inCss] : inCss
  return urls.filter((url) => !url.startsWith('data:'))
}
