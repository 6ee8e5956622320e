import type { Redactor } from '../redact/redactor.ts'
import { toNode, type ValueNode } from '../value/value-node.ts'
import { ensureChildren, h, setAttributes, setText } from './dom.ts'
import { onKeys } from './keys.ts'

interface Row {
  readonly node: ValueNode
  /** Identifies the row across updates, so that it stays open or closed. */
  readonly path: string
  readonly parent: Row | undefined
  readonly level: number
  readonly position: number
  readonly siblings: number
  readonly isOpen: boolean
}

/** Named values as a tree. Only what is open is ever read, so size and cycles do not matter. */
export class Tree {
  readonly element = h('div', { class: 'tree', role: 'tree', tabindex: 0, 'aria-label': 'Values' })
  readonly #redactor: Redactor
  /** Whether the user has opened or closed a row, by its path. The roots start open. */
  readonly #isOpenByPath = new Map<string, boolean>()
  #values: [string, unknown][] = []
  #rows: Row[] = []
  #active = 0

  constructor(redactor: Redactor) {
    this.#redactor = redactor
    onKeys(this.element, {
      ArrowDown: () => this.#go(this.#active + 1),
      ArrowUp: () => this.#go(this.#active - 1),
      Home: () => this.#go(0),
      End: () => this.#go(Infinity),
      ArrowRight: () => (this.#row.isOpen ? this.#go(this.#active + 1) : this.#toggle()),
      ArrowLeft: () => (this.#row.isOpen ? this.#toggle() : this.#goToParent()),
      Enter: () => this.#toggle(),
      ' ': () => this.#toggle(),
    })
  }

  show(named: Readonly<Record<string, unknown>>): void {
    const values = Object.entries(named).filter(([, value]) => value !== undefined)
    const last = this.#values
    this.element.hidden = !values.length
    const isSame = ([name, value]: [string, unknown], at: number) =>
      name === last[at]?.[0] && Object.is(value, last[at][1])
    if (values.length === last.length && values.every(isSame)) return
    this.#values = values
    this.#draw()
  }

  /** Empties the tree and forgets which rows were open, before another item is shown. */
  reset(): void {
    this.#isOpenByPath.clear()
    this.#values = []
    this.#active = 0
    this.#draw()
  }

  get #row(): Row {
    return this.#rows[this.#active]!
  }

  #toggle(): void {
    const { node, path, isOpen } = this.#row
    if (!node.size) return
    this.#isOpenByPath.set(path, !isOpen)
    this.#draw()
  }

  #goToParent(): void {
    const { parent } = this.#row
    if (parent) this.#go(this.#rows.indexOf(parent))
  }

  #go(index: number): void {
    this.#activate(index)
    this.element.children[this.#active]?.scrollIntoView?.({ block: 'nearest' })
  }

  #activate(index: number): void {
    setAttributes(this.element.children[this.#active] ?? this.element, {
      'aria-selected': undefined,
    })
    this.#active = Math.max(Math.min(index, this.#rows.length - 1), 0)
    const item = this.element.children[this.#active]
    if (item) setAttributes(item, { 'aria-selected': true })
    setAttributes(this.element, { 'aria-activedescendant': item?.id })
  }

  #flatten(nodes: readonly ValueNode[], parent?: Row): void {
    for (const [at, node] of nodes.entries()) {
      const path = `${parent?.path ?? ''}\n${node.name}`
      const isOpen = node.size > 0 && (this.#isOpenByPath.get(path) ?? !parent)
      const level = (parent?.level ?? 0) + 1
      const row = { node, path, parent, level, position: at + 1, siblings: nodes.length, isOpen }
      this.#rows.push(row)
      if (isOpen) this.#flatten(node.children(), row)
    }
  }

  #draw(): void {
    this.#rows = []
    this.#flatten(this.#values.map(([name, value]) => toNode(name, value, this.#redactor)))
    const items = ensureChildren(this.element, this.#rows.length, () => this.#createItem())
    for (const [at, item] of items.entries()) {
      const { node, level, position, siblings, isOpen } = this.#rows[at]!
      setAttributes(item, {
        id: `node-${at}`,
        'aria-level': level,
        'aria-posinset': position,
        'aria-setsize': siblings,
        'aria-expanded': node.size ? isOpen : undefined,
        'data-type': node.type,
      })
      item.style.setProperty('--level', String(level - 1))
      setText(item.firstElementChild!, node.name)
      setText(item.lastElementChild!, isOpen ? '' : node.text)
    }
    this.#activate(this.#active)
  }

  #createItem(): HTMLElement {
    const item = h('div', { role: 'treeitem' }, h('b'), ' ', h('span'))
    item.addEventListener('click', () => {
      this.#activate([...this.element.children].indexOf(item))
      this.#toggle()
    })
    return item
  }
}
