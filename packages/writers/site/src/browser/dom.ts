export function make<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const node = Object.assign(document.createElement(name), properties)
  node.append(...children)
  return node
}

/** A button that its class gives an icon. */
export function iconButton(className: string, label: string): HTMLButtonElement {
  return make('button', {type: 'button', className, ariaLabel: label, title: label})
}

/** The nearest element that matches, from an event's target upwards. */
export function closest(target: EventTarget | null, selector: string): HTMLElement | undefined {
  return (target instanceof Element && target.closest<HTMLElement>(selector)) || undefined
}
