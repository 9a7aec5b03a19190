import type {Element} from 'hast'
import {element, fenced, row} from './elements.ts'
import {renderAtom, type Setting} from './render-atom.ts'
import {renderBinary, renderUnary} from './render-command.ts'
import {hasLimits, isBareOperand, isOperand, isTall} from './shape.ts'
import type {Expression, Matrix, Scripts} from './types.ts'

const groupingOpeners = ['(', '[', '{', '']
const groupingClosers = [')', ']', '}', '']

export function renderSequence(items: readonly Expression[], setting: Setting): Element[] {
  const {font, inScript} = setting
  return items.map((item, index) => {
    const previous = items[index - 1]
    return render(item, {
      font,
      inScript,
      afterOperand: index === 0 ? setting.afterOperand : isOperand(previous),
      beforeOperand: isBareOperand(items[index + 1])
    })
  })
}

function render(node: Expression, setting: Setting): Element {
  const inner: Setting = {font: setting.font, inScript: setting.inScript}
  switch (node.type) {
    case 'atom':
      return renderAtom(node, setting)
    case 'group':
      return fenced(node.open, renderSequence(node.children, inner), node.close, isTall(node))
    case 'matrix':
      return fenced(node.open, [renderTable(node, inner)], node.close, true)
    case 'scripts':
      return renderScripts(node, setting)
    case 'application':
      return row(renderSequence([node.head, node.argument], setting))
    case 'unary': {
      const {command, argument} = node
      const font = command.kind === 'font' ? command.font : setting.font
      return renderUnary(node, renderArgument(argument, {...inner, font}))
    }
    case 'binary':
      return renderBinary(
        node.kind,
        renderArgument(node.first, inner),
        renderArgument(node.second, inner)
      )
  }
}

/** The brackets of `sqrt(x+1)` and `(a+b)/2` only group, and are not drawn. */
function renderArgument(node: Expression, setting: Setting): Element {
  return node.type === 'group' &&
    groupingOpeners.includes(node.open) &&
    groupingClosers.includes(node.close)
    ? row(renderSequence(node.children, setting))
    : render(node, setting)
}

function renderScripts({base, sub, sup}: Scripts, setting: Setting): Element {
  const children = [render(base, {...setting, hasScripts: true})]
  for (const script of [sub, sup]) {
    if (script) children.push(renderArgument(script, {font: setting.font, inScript: true}))
  }
  const [below, above] = hasLimits(base) ? ['under', 'over'] : ['sub', 'sup']
  return element(`m${sub ? below : ''}${sup ? above : ''}`, children)
}

/** The attributes are for MathML 3 readers; MathML Core needs the styles. */
function renderTable({rows, rules, close}: Matrix, setting: Setting): Element {
  const alignsLeft = close === ''
  const renderCell = (cell: Expression[], column: number): Element => {
    const style = [alignsLeft && 'text-align:left', rules[column] && 'border-right:0.06em solid']
      .filter(Boolean)
      .join(';')
    return element('mtd', renderSequence(cell, setting), style ? {style} : undefined)
  }
  return element(
    'mtable',
    rows.map((cells) => element('mtr', cells.map(renderCell))),
    {
      columnlines: rules.map((rule) => (rule ? 'solid' : 'none')).join(' '),
      ...(rules.includes(true) && {style: 'border-spacing:0'}),
      ...(alignsLeft && {columnalign: 'left'})
    }
  )
}
