import type { Redactor } from '../redact/redactor.ts'
import { button, ensureChildren, h, setAttributes, setText } from './dom.ts'
import { Tree } from './tree.ts'
import type { Action, Details } from './view.ts'

interface Listeners {
  onAction(action: Action): void
  onClose(): void
}

/** Shows the selected item. Its elements are updated in place, so they keep the focus. */
export class DetailsCard {
  readonly element: HTMLElement
  readonly #title = h('h2')
  readonly #buttons = h('div', { class: 'actions' })
  readonly #disabledReason = h('p', { class: 'note', id: 'disabled-reason' })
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
      // The card scrolls, so the keyboard must be able to reach it.
      { class: 'details', 'aria-label': 'Details', tabindex: 0, hidden: '' },
      h('div', { class: 'heading' }, this.#title, close),
      this.#buttons,
      this.#disabledReason,
      this.#facts,
      this.#tree.element,
    )
  }

  show({ title, actions = [], facts, values }: Details): void {
    this.element.hidden = false
    setText(this.#title, title)
    this.#showActions(actions)
    const known = facts.filter(([, text]) => text)
    const lines = ensureChildren(this.#facts, known.length, () => h('div', {}, h('dt'), h('dd')))
    for (const [at, [name, text]] of known.entries()) {
      setText(lines[at]!.firstElementChild!, name)
      setText(lines[at]!.lastElementChild!, text)
    }
    this.#tree.show(values)
  }

  /** Resets the tree and the scroll position, before another item is shown. */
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
    const buttons = ensureChildren(this.#buttons, actions.length, () => this.#createButton())
    for (const [at, { label, disabledReason }] of actions.entries()) {
      setText(buttons[at]!, label)
      // Not `disabled`, which would drop the focus and hide the reason.
      setAttributes(buttons[at]!, {
        'aria-disabled': disabledReason && true,
        'aria-describedby': disabledReason && this.#disabledReason.id,
      })
    }
    setText(
      this.#disabledReason,
      actions.find(({ disabledReason }) => disabledReason)?.disabledReason ?? '',
    )
  }

  #createButton(): HTMLElement {
    const at = this.#buttons.childElementCount
    return button('', () => {
      const action = this.#actions[at]!
      if (!action.disabledReason) this.#listeners.onAction(action)
    })
  }
}
