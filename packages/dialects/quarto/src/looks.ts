// Classes and attributes that Quarto's theme gives a look: the margin, centring and plain boxes.
import {isTable, type Place, type Run, textOf, valueAt} from '@snekdown/core'
import {metadataOf, type PandocDiv, type PandocSpan} from '@snekdown/dialect-pandoc/toolkit'
import {loneImage} from '@snekdown/model'
import type {BlockContent, Paragraph, RootContent} from 'mdast'

const margin = /^(?:aside|column-margin|margin)$/

/** Our pages have no margin, so a remark that stands there in a sentence is a footnote. */
export function readAside(span: PandocSpan, {parent}: Place): RootContent[] | undefined {
  if (!isAside(span) || parent.children.length === 1) return undefined
  return [{type: 'pandocNote', children: span.children, position: span.position}]
}

export function shapeParagraph(paragraph: Paragraph): RootContent[] | undefined {
  const [only, more] = paragraph.children
  if (only?.type === 'pandocSpan' && !more && isAside(only)) return [setApart([paragraph])]
  const [image] = only?.type === 'link' && !more ? only.children : [loneImage(paragraph)]
  const attributes = image?.type === 'image' && image.data?.pandoc
  if (!attributes) return undefined
  if (attributes.classes.some((name) => margin.test(name))) attributes.values.width ??= '40%'
  // A figure is centred anyway.
  const isFigure = attributes.id || image.alt || image.children?.length
  if (attributes.values['fig-align'] === 'center' && !isFigure) paragraph.centered = true
  return undefined
}

/** The extension `custom-callout` makes a callout of each class that its key names. */
export function readOwnCallout(
  run: Run,
  {attributes: {classes, values}, children}: PandocDiv
): void {
  const kinds = metadataOf(run).get('custom-callout')?.value
  const name = isTable(kinds) && classes.find((one) => Object.hasOwn(kinds, one))
  if (!name) return
  // Its class must not make it a theorem too.
  classes.splice(classes.indexOf(name), 1, name.replace(/^(?:callout-)?/, 'callout-'))
  const title = textOf(valueAt(kinds, [name, 'title']))
  if (title && children[0]?.type !== 'heading') values.title ??= title
}

export function shapeDiv(div: PandocDiv): void {
  const {id, classes, values} = div.attributes
  if (classes.includes('text-center') || /text-align: *center/.test(values.style ?? '')) {
    for (const node of div.children) if (isText(node)) node.centered = true
  }
  const isCallout = (name: string): boolean => name.startsWith('callout')
  const hasTitle = values.title || values.collapse || div.children[0]?.type === 'heading'
  const isBareBox = classes.some(isCallout) && values.appearance === 'minimal' && !hasTitle && !id
  if (isBareBox) div.attributes.classes = classes.filter((name) => !isCallout(name))
  const isRemark = classes.some((name) => margin.test(name) || name === 'alert')
  if (isBareBox || (isRemark && !id && div.children.some(isText)))
    div.children = [setApart(div.children)]
}

const isAside = ({data}: PandocSpan): boolean =>
  data?.pandoc?.classes.some((name) => margin.test(name)) ?? false

const isText = (node: BlockContent): node is Paragraph =>
  node.type === 'paragraph' && !loneImage(node)?.alt

const setApart = (children: BlockContent[]): BlockContent => ({
  type: 'blockquote',
  children,
  position: children[0]?.position
})
