type Attributes = Record<string, string | number | boolean | undefined>

/** Makes an element. A string becomes a text node: nothing in this package parses markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  setAttributes(element, attributes)
  element.append(...children)
  return element
}

/** `undefined` removes an attribute. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name)
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value))
  }
}

/** Sets an element's text only if it differs, so that the user's text selection survives. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text
}

/** Gives `parent` exactly `count` children, keeping those that it has, and returns them. */
export function ensureChildren(
  parent: Element,
  count: number,
  create: () => HTMLElement,
): HTMLElement[] {
  while (parent.childElementCount > count) parent.lastElementChild!.remove()
  while (parent.childElementCount < count) parent.append(create())
  return [...parent.children] as HTMLElement[]
}

export function button(label: string, onClick: () => void, attributes: Attributes = {}) {
  const element = h('button', { type: 'button', ...attributes }, label)
  element.addEventListener('click', onClick)
  return element
}
