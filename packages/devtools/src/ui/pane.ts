import type { Redactor } from '../redact/redactor.ts'
import { DetailsCard } from './details-card.ts'
import { Grid } from './grid.ts'
import { button, h, setAttributes, setText } from './dom.ts'
import { onKeys } from './keys.ts'
import type { Action, Column, View } from './view.ts'

/** The columns that are searched. Numbers and times keep changing, and would match nearly any digit. */
const SEARCHED: readonly Column<unknown>['type'][] = ['state', 'name', 'text', 'label']

/** What one tab shows: a search box, a grid, and the details of the selected row. */
export class Pane<Item> {
  readonly element: HTMLElement
  readonly view: View<Item>
  readonly search: HTMLInputElement
  readonly #redactor: Redactor
  readonly #grid: Grid<Item>
  readonly #details: DetailsCard
  readonly #matchCount = h('span', { class: 'tally' })
  readonly #hint = h('p', { class: 'hint' })
  readonly #status = h('span', { class: 'unseen', role: 'status' })
  #selected: Item | undefined
  /** While the log is paused, the items that it had when the pause began. */
  #pausedItems: readonly Item[] | undefined

  constructor(view: View<Item>, redactor: Redactor) {
    this.view = view
    this.#redactor = redactor
    this.search = this.#createSearch()
    this.#grid = new Grid(view, (item) => this.#select(item))
    this.#details = new DetailsCard(redactor, {
      onAction: (action) => void this.#run(action),
      onClose: () => this.#select(undefined),
    })
    const tools = [
      this.search,
      this.#matchCount,
      ...(view.clear ? this.#logButtons(view.clear) : []),
    ]
    const toolbar = h('div', { class: 'toolbar' }, ...tools, this.#status)
    const list = h('div', { class: 'list' }, toolbar, this.#grid.element, this.#hint)
    this.element = h('div', { class: 'pane' }, list, this.#details.element)
  }

  placeIn(parent: HTMLElement): void {
    if (this.element.parentNode === parent) return
    parent.replaceChildren(this.element)
    this.#grid.restoreScroll()
  }

  render(): void {
    const { view } = this
    const all = this.#pausedItems ?? view.items()
    const found = this.#find(all)
    const id = this.#selected && view.id(this.#selected)
    const isSelected = (item: Item) => view.id(item) === id
    // A log keeps showing the selected item's details, even after the item has left the history.
    if (this.#selected) this.#selected = all.find(isSelected) ?? (view.clear && this.#selected)

    this.#showDetails()
    this.#grid.show(found, this.#selected ? found.findIndex(isSelected) : -1)
    const [shown, total] = [found, all].map(({ length }) => length.toLocaleString('en'))
    setText(this.#matchCount, found === all ? '' : `${shown} of ${total}`)
    setText(this.#hint, found.length ? '' : all.length ? 'Nothing matches.' : view.hint)
  }

  /** Clears the selection if there is one, or else the search. Returns whether it cleared anything. */
  clearSelectionOrSearch(): boolean {
    if (!this.#selected && !this.search.value) return false
    if (!this.#selected) this.search.value = ''
    this.#select(undefined)
    return true
  }

  #showDetails(): void {
    if (this.#selected) return this.#details.show(this.view.details(this.#selected))
    if (this.#details.element.matches(':focus-within')) this.#grid.element.focus()
    this.#details.hide()
  }

  #find(items: readonly Item[]): readonly Item[] {
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean)
    if (!words.length) return items
    const columns = this.view.columns.filter(({ type }) => SEARCHED.includes(type))
    return items.filter((item) => {
      const text = columns.map((column) => column.text(item).toLowerCase()).join(' ')
      return words.every((word) => text.includes(word))
    })
  }

  #select(item: Item | undefined): void {
    if (!item || !this.#selected || this.view.id(item) !== this.view.id(this.#selected))
      this.#details.reset()
    this.#selected = item
    this.render()
  }

  async #run({ label, run }: Action): Promise<void> {
    setText(this.#status, '')
    try {
      const done = run()
      this.render()
      await done
      setText(this.#status, `${label}: finished`)
    } catch (error) {
      const reason = error instanceof Error ? error.message : 'failed'
      setText(this.#status, `${label}: ${this.#redactor.text(reason)}`)
    }
  }

  #createSearch(): HTMLInputElement {
    const label = `Search ${this.view.title.toLowerCase()}`
    const plain = { autocomplete: 'off', autocapitalize: 'off', spellcheck: false }
    const search = h('input', { type: 'search', placeholder: label, 'aria-label': label, ...plain })
    search.addEventListener('input', () => {
      this.#grid.resetScroll()
      this.render()
      setText(this.#status, this.#matchCount.textContent)
    })
    onKeys(search, { ArrowDown: () => this.#grid.element.focus() })
    return search
  }

  #logButtons(clear: () => void): HTMLElement[] {
    const setPaused = (isPaused: boolean) => {
      this.#pausedItems = isPaused ? this.view.items() : undefined
      setAttributes(pause, { 'aria-pressed': isPaused })
      this.render()
    }
    const pause = button('Pause', () => setPaused(!this.#pausedItems), { 'aria-pressed': false })
    const wipe = button('Clear', () => {
      clear()
      this.#selected = undefined
      this.#grid.resetScroll()
      setPaused(!!this.#pausedItems)
    })
    return [pause, wipe]
  }
}
