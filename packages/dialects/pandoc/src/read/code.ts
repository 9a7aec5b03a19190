import {drawsPictures, isDrawn, type Place, type Run, tikzPlace} from '@snekdown/core'
import {cellProjectOf} from '@snekdown/results/toolkit'
import type {Code, RootContent} from 'mdast'
import {metadataOf} from '../metadata/store.ts'
import {codeAttributes, joinAttributeLines} from './code-attributes.ts'
import {includeCode} from './includes.ts'
import {prefixOf} from './labels.ts'
import {applyAttributes, idAndVisibility} from './properties.ts'
import {rawNodes} from './raw.ts'
import {captionFrom} from './snippets.ts'

const lineNumbers = ['numberLines', 'number-lines', 'code-line-numbers']
const captions = ['lst-cap', 'fig-cap', 'caption']

export function readCode(run: Run, code: Code, place: Place): RootContent[] | undefined {
  joinAttributeLines(code)
  // Quarto has done that before it read the code's annotations.
  if (!cellProjectOf(run).hasCells) includeCode(run, code, place)
  const attributes = codeAttributes(code)
  const isPseudocode = (attributes?.classes[0] ?? code.lang) === 'pseudocode'
  if (isPseudocode && code.value.includes('\\begin{algorithm')) return [algorithm(code)]
  if (!attributes) return undefined
  delete code.data?.pandoc
  const {format, classes, values, id} = attributes
  if (format) return rawNodes(run, format, code, place)

  code.lang = classes.find((name) => !lineNumbers.includes(name)) ?? null
  code.meta = null
  if (lineNumbers.some((name) => classes.includes(name) || values[name] === 'true')) {
    code.lineNumbers = true
  }
  const typed = captions.map((key) => values[key]).find(Boolean)
  const own = idAndVisibility(attributes)
  const {parent} = place
  if (parent.type === 'snekFigure' && parent.data?.pandoc && !parent.data.pandoc.id) {
    // The code is inside a captioned figure, which takes the id.
    parent.data.pandoc.id = id
    return undefined
  }
  const shown = isFilteredTikz(run, code) ? tikzPlace(run, code.position, code.value) : code
  if (!typed) return [...fileName(values.filename), applyAttributes(run, shown, own, place)]

  const caption = captionFrom(run, typed, place)
  const [kind, children] =
    shown !== code || isDrawn(run, code) || prefixOf(id) === 'fig'
      ? ['figure', [shown, caption]]
      : ['listing', [caption, code]]
  const {position} = code
  return [applyAttributes(run, {type: 'snekFigure', kind, children, position}, own, place)]
}

/** The block of Quarto's extension `pseudocode` holds options, and then TeX. */
function algorithm({value, position}: Code): RootContent {
  const label = /^#\| *label: *([\w:-]+)/m.exec(value)?.[1]
  const tex = value.replace(/^#\|.*/gm, '').trim()
  const labelled = label ? tex.replace('\\caption', `\\label{${label}}\\caption`) : tex
  return {
    type: 'paragraph',
    children: [{type: 'pandocTex', value: `{${labelled}\n}`, position}],
    position
  }
}

/** Whether the document names a filter that would draw this block. */
function isFilteredTikz(run: Run, {lang}: Code): boolean {
  if (lang !== 'tikz' || !drawsPictures(run)) return false
  const filters = metadataOf(run).everywhere('filters', 'filter')
  return filters.some(({value}) => /tikz|diagram/.test(JSON.stringify(value)))
}

/** Quarto shows `filename="a.py"` above the code. */
function fileName(value: string | undefined): RootContent[] {
  return value ? [{type: 'paragraph', children: [{type: 'inlineCode', value}]}] : []
}
