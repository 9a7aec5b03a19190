// Commands that change the look of what follows them, or only the spacing.
import {text} from '@snekdown/model'
import type {Paragraph, PhrasingContent, RootContent} from 'mdast'
import {isBlock} from '../read/paragraphs.ts'
import {register} from '../syntax/text/arguments.ts'
import type {Call} from './call.ts'

export interface Style {
  bold?: boolean
  italic?: boolean
  smallCaps?: boolean
  size?: string | undefined
  centered?: boolean
}

/** In percent. */
const sizes = {
  tiny: 55,
  scriptsize: 70,
  footnotesize: 80,
  small: 90,
  large: 120,
  Large: 140,
  LARGE: 170,
  huge: 200,
  Huge: 240
}

const styles: [RegExp, Style][] = [
  [/^bf(?:series)?$/, {bold: true}],
  [/^(?:em|it|itshape|sl|slshape)$/, {italic: true}],
  [/^sc(?:shape)?$/, {smallCaps: true}],
  [/^[cC]entering$/, {centered: true}],
  [/^normalsize$/, {size: undefined}],
  [/^(?:normalfont|rm|upshape|mdseries)$/, {bold: false, italic: false, smallCaps: false}],
  [
    /^(?:(?:rm|sf|tt)family|sf|tt|selectfont|noindent|indent|(?:ragged|flush)(?:right|left)|justify(?:ing)?|Ragged(?:Right|Left)|sloppy|fussy)$/,
    {}
  ],
  ...Object.entries(sizes).map(([name, size]): [RegExp, Style] => [
    new RegExp(`^${name}$`),
    {size: `${size}%`}
  ])
]

const verticalSpace = /^(?:par|endgraf|v(?:space|skip|fill|fil)|(?:small|med|big)skip)$/
const layout = new RegExp(
  `^(?:${[
    // Space and breaks.
    'h(?:space|fill|fil)|q?quad|strut|null|relax|(?:hrule|dot)fill|[hv]?phantom|leavevmode|un(?:skip|kern)',
    'no(?:widow|club)|setno(?:widow|club)|nobreakdash|ignorespaces|(?:no|allow|column|no(?:page|line))?break|FloatBarrier|[nN]eedspace|enlargethispage',
    // Tables.
    '(?:top|mid|bottom|cmid|special|h|v)?rule|X?[hc](?:h|dash)?line|addlinespace|noalign|arraybackslash',
    '(?:row|cell|arrayrule)colors?',
    // Pages and their heads.
    '(?:this)?pagestyle|mark(?:both|right)|(?:chapter|section)mark|(?:new|restore)geometry',
    '(?:ragged|flush)bottom|fancy(?:head|foot|hf|pagestyle)|[lcrio](?:head|foot)|(?:new|no|restore)?pagecolor',
    '(?:no)?linenumbers|resetlinenumber|onecolumn|(?:add|stop)thumb',
    // Settings.
    '(?:set|addto|new)length|renewcommand|usepackage|(?:caption|hyper|float|si)setup|lstset|setlist',
    '(?:single|onehalf|double)spacing|setstretch|linespread|fontsize|(?:define)?color|fboxrule',
    'selectlanguage|set(?:main|sans|mono|koma)font|title(?:format|spacing)|floatplacement|graphicspath',
    'bibliographystyle|defcitealias|At(?:Begin|End)Environment|[cC]refname|frenchspacing|global|the',
    // Entries of lists that we make ourselves.
    'addcontentsline|addtocontents|phantomsection|pdfbookmark|(?:do)?minitoc|adjustmtc|listoftodos',
    'addstarredchapter|mtcadd(?:chapter|part)|addappheadtotoc|qed(?:here)?',
    '(?:begin|end|b|e)group|makeat(?:letter|other)|endminipage'
  ].join('|')})$`
)

export function styleOf({name, body}: Call): Style | undefined {
  return body === undefined ? styles.find(([pattern]) => pattern.test(name))?.[1] : undefined
}

export const isStyle = (call: Call): boolean => styleOf(call) !== undefined

export const endsParagraph = ({name, groups: [width = '']}: Call): boolean =>
  verticalSpace.test(name) ||
  (name === 'rule' && /^ *(?:1[2-9][\d.]* *cm|\\(?:text|line)width)/.test(width))

export const isLayout = (call: Call): boolean =>
  endsParagraph(call) ||
  layout.test(call.name) ||
  register.test(call.name) ||
  call.value.startsWith('\\minipage')

/** What is left of a command for the layout: a space, or a line to sign on. */
export function spaceFor({name, groups: [width = '']}: Call): PhrasingContent[] {
  const isLine =
    name === 'hrulefill' || (name === 'rule' && /^ *(?:[2-9]|1[01])(?:\.\d*)? *cm/.test(width))
  if (isLine || name === 'dotfill') return [text((isLine ? '_' : '.\u2009').repeat(20))]
  return /^(?:h(?:space|skip|fill?)|q?quad)$/.test(name) ? [text('\u2003')] : []
}

/** Text and the paragraphs among some nodes, in a style. */
export function inStyle(nodes: RootContent[], style: Style): RootContent[] {
  const {bold, italic, smallCaps, size, centered} = style
  if (!(bold || italic || smallCaps || size || centered)) return nodes
  const parts: (RootContent | PhrasingContent[])[] = []
  for (const node of nodes) {
    const last = parts.at(-1)
    if (isBlock(node)) parts.push(node.type === 'paragraph' ? paragraph(node) : node)
    else if (Array.isArray(last)) last.push(node as PhrasingContent)
    else parts.push([node as PhrasingContent])
  }
  return parts.flatMap((part) => (Array.isArray(part) ? wrapped(part) : part))

  function paragraph(node: Paragraph): Paragraph {
    return {...node, ...(centered && {centered}), children: wrapped(node.children)}
  }

  function wrapped(words: PhrasingContent[]): PhrasingContent[] {
    if (words.every((node) => node.type === 'text' && node.value.trim() === '')) return words
    let children = words
    if (italic) children = [{type: 'emphasis', children}]
    if (bold) children = [{type: 'strong', children}]
    if (!size && !smallCaps) return children
    return [{type: 'snekStyled', ...(size && {size}), ...(smallCaps && {smallCaps}), children}]
  }
}
