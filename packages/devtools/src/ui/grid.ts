import { ensureChildren, h, setAttributes, setText } from './dom.ts'
import { onKeys } from './keys.ts'
import type { Column, View } from './view.ts'

/** Rows drawn beyond each edge, so that a scroll shows no gap. */
const OVERSCAN = 4

/** A table that has elements only for the rows in sight. Selection follows the arrow keys. */
export class Grid<Item> {
  readonly element: HTMLElement
  readonly #view: View<Item>
  readonly #onSelect: (item: Item) => void
  readonly #body = h('div', { class: 'rows', role: 'rowgroup' })
  readonly #rowHeight = globalThis.matchMedia?.('(pointer: coarse)').matches ? 40 : 28
  #items: readonly Item[] = []
  #selected = -1
  #firstDrawn = 0
  /** A copy of the scroll position, which the element loses while it is detached. */
  #scrollTop = 0
  #isAtEnd = true

  constructor(view: View<Item>, onSelect: (item: Item) => void) {
    this.#view = view
    this.#onSelect = onSelect
    const titles = view.columns.map(({ title, type }) =>
      h('div', { role: 'columnheader', class: type }, title),
    )
    const head = h('div', { class: 'row head', role: 'row', 'aria-rowindex': 1 }, ...titles)
    const attributes = { class: 'grid', role: 'grid', tabindex: 0, 'aria-label': view.title }
    this.element = h('div', attributes, head, this.#body)
    this.element.style.setProperty('--row', `${this.#rowHeight}px`)
    this.element.addEventListener('scroll', () => this.#onScroll())
    onKeys(this.element, {
      ArrowDown: () => this.#move(1),
      ArrowUp: () => this.#move(-1),
      PageDown: () => this.#move(this.#pageSize),
      PageUp: () => this.#move(-this.#pageSize),
      Home: () => this.#select(0),
      End: () => this.#select(Infinity),
    })
  }

  /** `selected` is an index into `items`, or -1. */
  show(items: readonly Item[], selected: number): void {
    this.#readScroll()
    const isFollowing = this.#view.clear && this.#isAtEnd && selected < 0
    const end = Math.max((items.length + 1) * this.#rowHeight - this.#height, 0)
    const top = isFollowing ? end : this.#anchoredTop(items)
    this.#items = items
    this.#selected = selected
    this.#body.style.height = `${items.length * this.#rowHeight}px`
    this.#scrollTo(top)
  }

  /** Restores the scroll position once the element has been attached again. */
  restoreScroll(): void {
    this.element.scrollTop = this.#scrollTop
  }

  /** Makes the next `show` start from the top, or from the end of a log. */
  resetScroll(): void {
    this.#items = []
    this.#isAtEnd = true
    this.#scrollTo(0)
  }

  /** Where nothing is laid out, as in an app's tests under jsdom, the window's height stands in. */
  get #height(): number {
    return this.element.clientHeight || window.innerHeight
  }

  /** How many rows are visible, not counting the header row. */
  get #pageSize(): number {
    return Math.max(Math.floor(this.#height / this.#rowHeight) - 1, 1)
  }

  /** Keeps the top row where it is while rows above it come and go. */
  #anchoredTop(next: readonly Item[]): number {
    const index = Math.floor(this.#scrollTop / this.#rowHeight)
    const anchor = this.#items[index]
    if (!index || anchor === undefined) return this.#scrollTop
    const id = this.#view.id(anchor)
    const moved = next.findIndex((item) => this.#view.id(item) === id)
    return this.#scrollTop + (moved < 0 ? 0 : (moved - index) * this.#rowHeight)
  }

  /** Takes note of a scroll by the user, and returns whether there was one. */
  #readScroll(): boolean {
    const { scrollTop, scrollHeight, clientHeight } = this.element
    if (scrollTop === this.#scrollTop) return false
    this.#scrollTop = scrollTop
    this.#isAtEnd = scrollHeight - scrollTop - clientHeight < this.#rowHeight / 2
    return true
  }

  #onScroll(): void {
    if (this.#readScroll()) this.#draw()
  }

  #scrollTo(top: number): void {
    // Assigning `scrollTop`, even its current value, would stop a scroll that is under way.
    if (this.element.scrollTop !== top) this.element.scrollTop = top
    this.#scrollTop = this.element.scrollTop
    this.#draw()
  }

  #move(by: number): void {
    const firstInSight = Math.ceil(this.#scrollTop / this.#rowHeight)
    this.#select(this.#selected < 0 ? firstInSight : this.#selected + by)
  }

  #select(wanted: number): void {
    if (!this.#items.length) return
    this.#onSelect(this.#items[Math.max(Math.min(wanted, this.#items.length - 1), 0)]!)
    // The height is read after `onSelect`, since the details card may have made the grid shorter.
    const top = this.#selected * this.#rowHeight
    const lowest = top + 2 * this.#rowHeight - this.#height
    this.#scrollTo(Math.min(Math.max(this.#scrollTop, lowest), top))
  }

  #draw(): void {
    const top = Math.floor(this.#scrollTop / this.#rowHeight)
    const first = (this.#firstDrawn = Math.max(top - OVERSCAN, 0))
    const drawn = this.#items.slice(first, top + this.#pageSize + 1 + OVERSCAN)
    const inSight = this.#items.slice(top, top + this.#pageSize + 1)
    const painters = this.#view.columns.map((column) => painterOf(column, inSight))
    const rows = ensureChildren(this.#body, drawn.length, () => this.#createRow())
    this.#body.style.paddingTop = `${first * this.#rowHeight}px`
    for (const [at, row] of rows.entries()) {
      const index = first + at
      const isSelected = index === this.#selected
      const place = { id: `row-${index}`, 'aria-rowindex': index + 2 }
      setAttributes(row, { ...place, 'aria-selected': isSelected })
      for (const [column, paint] of painters.entries()) paint(row.children[column]!, drawn[at]!)
    }
    setAttributes(this.element, {
      'aria-rowcount': this.#items.length + 1,
      'aria-activedescendant': rows[this.#selected - first]?.id,
    })
  }

  #createRow(): HTMLElement {
    const cells = this.#view.columns.map(({ type }) => h('div', { role: 'gridcell', class: type }))
    const row = h('div', { class: 'row', role: 'row' }, ...cells)
    row.addEventListener('click', () =>
      this.#select(this.#firstDrawn + [...this.#body.children].indexOf(row)),
    )
    return row
  }
}

function painterOf<Item>(column: Column<Item>, inSight: readonly Item[]) {
  const draw = column.draw?.(inSight)
  return (cell: Element, item: Item) => {
    const text = column.text(item)
    const tone = column.tone?.(item)
    if (draw) cell.replaceChildren(h('span', { class: 'unseen' }, text), ...draw(item))
    else if (tone) cell.replaceChildren(h('span', { class: `badge ${tone}` }, text))
    else if (cell.childElementCount) cell.replaceChildren(text)
    else setText(cell, text)
  }
}
