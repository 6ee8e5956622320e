import { button, h, setAttributes, setText } from './dom.ts'
import { onKeys } from './keys.ts'
import type { Pane } from './pane.ts'

/** The tabs, and the pane of the one that is chosen. No other pane is drawn. */
export class Panel {
  readonly tabList = h('div', { class: 'tabs', role: 'tablist', 'aria-label': 'Views' })
  readonly body = h('div', { class: 'body', role: 'tabpanel', id: 'body' })
  readonly #panes: readonly Pane<any>[]
  readonly #tabs: HTMLElement[]
  #chosen = 0

  constructor(panes: readonly Pane<any>[]) {
    this.#panes = panes
    this.#tabs = panes.map(({ view }, at) => {
      const attributes = { role: 'tab', id: `tab-${at}`, 'aria-controls': this.body.id }
      const tab = button(`${view.title} `, () => this.choose(at), attributes)
      tab.append(h('span', { class: 'count' }))
      return tab
    })
    this.tabList.append(...this.#tabs)
    const go = (index: number) => {
      this.choose((index + panes.length) % panes.length)
      this.focus()
    }
    onKeys(this.tabList, {
      ArrowRight: () => go(this.#chosen + 1),
      ArrowLeft: () => go(this.#chosen - 1),
      Home: () => go(0),
      End: () => go(-1),
    })
  }

  get chosen(): number {
    return this.#chosen
  }

  get pane(): Pane<unknown> {
    return this.#panes[this.#chosen]!
  }

  choose(index: number): void {
    this.#chosen = index
    for (const [at, tab] of this.#tabs.entries()) {
      setAttributes(tab, { 'aria-selected': at === index, tabindex: at === index ? 0 : -1 })
    }
    setAttributes(this.body, { 'aria-labelledby': `tab-${index}` })
    this.pane.placeIn(this.body)
    this.render()
  }

  focus(): void {
    this.#tabs[this.#chosen]!.focus()
  }

  render(): void {
    this.pane.render()
    for (const [at, { view }] of this.#panes.entries()) {
      const count = view.count()
      setText(this.#tabs[at]!.lastElementChild!, count ? count.toLocaleString('en') : '')
    }
  }
}
