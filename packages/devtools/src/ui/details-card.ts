import type { Redactor } from '../redact/redactor.ts'
import { button, fill, h, setAttributes, setText } from './h.ts'
import { Tree } from './tree.ts'
import type { Action, Details } from './view.ts'

interface Listeners {
  onAction(action: Action): void
  onClose(): void
}

/** All about the selected item. It changes its elements in place, so focus outlasts an update. */
export class DetailsCard {
  readonly element: HTMLElement
  readonly #title = h('h2')
  readonly #buttons = h('div', { class: 'actions' })
  readonly #obstacle = h('p', { class: 'note', id: 'obstacle' })
  readonly #facts = h('dl')
  readonly #tree: Tree
  readonly #listeners: Listeners
  #actions: readonly Action[] = []

  constructor(redactor: Redactor, listeners: Listeners) {
    this.#tree = new Tree(redactor)
    this.#listeners = listeners
    const close = button('', () => listeners.onClose(), {
      class: 'cross',
      'aria-label': 'Close details',
    })
    this.element = h(
      'section',
      // It scrolls, so the keyboard must be able to reach it.
      { class: 'details', 'aria-label': 'Details', tabindex: 0, hidden: '' },
      h('div', { class: 'heading' }, this.#title, close),
      this.#buttons,
      this.#obstacle,
      this.#facts,
      this.#tree.element,
    )
  }

  show({ title, actions = [], facts, values }: Details): void {
    this.element.hidden = false
    setText(this.#title, title)
    this.#showActions(actions)
    const known = facts.filter(([, text]) => text)
    const lines = fill(this.#facts, known.length, () => h('div', {}, h('dt'), h('dd')))
    for (const [at, [name, text]] of known.entries()) {
      setText(lines[at]!.firstElementChild!, name)
      setText(lines[at]!.lastElementChild!, text)
    }
    this.#tree.show(values)
  }

  /** Starts afresh, for another item. */
  reset(): void {
    this.#tree.reset()
    this.element.scrollTop = 0
  }

  hide(): void {
    if (this.element.hidden) return
    this.show({ title: '', facts: [], values: {} })
    this.element.hidden = true
  }

  #showActions(actions: readonly Action[]): void {
    this.#actions = actions
    const buttons = fill(this.#buttons, actions.length, () => this.#createButton())
    for (const [at, { label, obstacle }] of actions.entries()) {
      setText(buttons[at]!, label)
      // Not `disabled`, which would drop the focus and hide the reason.
      setAttributes(buttons[at]!, {
        'aria-disabled': obstacle && true,
        'aria-describedby': obstacle && this.#obstacle.id,
      })
    }
    setText(this.#obstacle, actions.find(({ obstacle }) => obstacle)?.obstacle ?? '')
  }

  #createButton(): HTMLElement {
    const at = this.#buttons.childElementCount
    return button('', () => {
      const action = this.#actions[at]!
      if (!action.obstacle) this.#listeners.onAction(action)
    })
  }
}
