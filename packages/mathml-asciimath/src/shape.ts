import type {Expression, Role} from './types.ts'

const connectives: readonly Role[] = ['operator', 'sign', 'conjunction', 'space', 'word']
const tallSymbols = ['∑', '∏', '⋀', '⋁', '⋂', '⋃', '∫', '∮']

/** Whether scripts go under and over `base`, not beside it. */
export function hasLimits(base: Expression): boolean {
  if (base.type === 'atom') return base.limits === true
  return base.type === 'unary' && ['overbrace', 'underbrace'].includes(base.command.kind)
}

export function isOperand(node: Expression | undefined): boolean {
  if (node?.type === 'scripts') return isOperand(node.base)
  if (node?.type !== 'atom') return node !== undefined
  if (node.role === 'delimiter') return node.value !== '⌊' && node.value !== '⌈'
  return !connectives.includes(node.role)
}

export function isBareOperand(node: Expression | undefined): boolean {
  return isOperand(node) && !(node?.type === 'group' && node.open === '(')
}

/**
 * Whether `node` may be taller than a plain bracket. Whatever lies more than `levels` down counts
 * as tall, which is harmless and keeps nested brackets linear.
 */
export function isTall(node: Expression | undefined, levels = 6): boolean {
  if (!node) return false
  if (levels === 0) return true
  const tall = (child: Expression | undefined): boolean => isTall(child, levels - 1)

  switch (node.type) {
    case 'atom':
      return tallSymbols.includes(node.value)
    case 'group':
      return node.children.some(tall)
    case 'scripts':
      return hasLimits(node.base) || [node.base, node.sub, node.sup].some(tall)
    case 'application':
      return tall(node.head) || tall(node.argument)
    case 'unary':
      return node.command.kind === 'sqrt' || hasLimits(node) || tall(node.argument)
    case 'binary':
    case 'matrix':
      return true
  }
}
