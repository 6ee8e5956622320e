import type { Settings } from '../options.ts'
import { adoptStyles } from '../styles/adopt-styles.ts'
import { button, h } from './dom.ts'
import { RenderScheduler } from './render-scheduler.ts'
import type { Panel } from './panel.ts'
import { createResizer } from './resizer.ts'

const NAME = 'Tidewell devtools'

/** The panel's place in the page. While it is closed there is no panel and no timer. */
export class Dock {
  readonly #settings: Settings
  readonly #createPanel: () => Panel
  readonly #host = document.createElement('tidewell-devtools')
  readonly #frame = h('section', { class: 'frame', 'aria-label': NAME, hidden: '' })
  readonly #bar = h('div', { class: 'bar' }, h('span', { class: 'brand' }, 'Tidewell'))
  readonly #launcher = button('Tidewell', () => this.#toggle(), {
    class: 'launcher',
    'aria-label': `Open ${NAME}`,
  })
  readonly #scheduler = new RenderScheduler(() => this.#render())
  readonly #sizes = globalThis.ResizeObserver && new ResizeObserver(() => this.renderSoon())
  #panel: Panel | undefined
  #tab = 0

  constructor(settings: Settings, createPanel: () => Panel) {
    const { container, open } = settings
    this.#settings = settings
    this.#createPanel = createPanel
    const root = this.#host.attachShadow({ mode: 'open' })
    root.append(this.#frame)
    this.#frame.append(this.#bar)
    if (!container) {
      const close = button('', () => this.#toggle(), {
        class: 'cross',
        'aria-label': `Close ${NAME}`,
      })
      this.#bar.append(close)
      this.#frame.append(createResizer(this.#frame))
      root.append(this.#launcher)
    }
    this.#host.toggleAttribute('data-docked', !container)
    this.#frame.addEventListener('keydown', (event) => this.#onKey(event))
    ;(container ?? document.body ?? document.documentElement).append(this.#host)
    adoptStyles(root)
    this.#applyTheme()
    if (open || container) this.#open()
  }

  renderSoon(): void {
    this.#scheduler.renderSoon()
  }

  /** Rebuilds an open panel, which drops its state, such as a selection or a paused list. */
  resetPanel(): void {
    if (!this.#panel) return
    const hadFocus = this.#frame.matches(':focus-within')
    this.#close()
    const panel = this.#open()
    if (hadFocus) panel.focus()
  }

  remove(): void {
    this.#close()
    this.#host.remove()
  }

  #toggle(): void {
    if (!this.#panel) return this.#open().focus()
    this.#close()
    this.#launcher.focus()
  }

  #open(): Panel {
    const panel = (this.#panel = this.#createPanel())
    this.#frame.hidden = false
    this.#launcher.hidden = true
    this.#bar.firstElementChild!.after(panel.tabList)
    this.#bar.after(panel.body)
    this.#applyTheme()
    panel.choose(this.#tab)
    this.#sizes?.observe(this.#frame)
    this.#scheduler.start()
    return panel
  }

  #close(): void {
    if (!this.#panel) return
    this.#scheduler.stop()
    this.#sizes?.disconnect()
    this.#tab = this.#panel.chosen
    this.#panel.tabList.remove()
    this.#panel.body.remove()
    this.#panel = undefined
    this.#frame.hidden = true
    this.#launcher.hidden = false
  }

  #render(): void {
    this.#applyTheme()
    this.#panel?.render()
  }

  #applyTheme(): void {
    const { theme } = this.#settings
    const parent = this.#host.parentElement
    const pageDecides = parent && window.getComputedStyle(parent).colorScheme !== 'normal'
    this.#host.style.colorScheme = theme !== 'auto' ? theme : pageDecides ? 'inherit' : 'light dark'
  }

  #onKey(event: KeyboardEvent): void {
    const pane = this.#panel?.pane
    if (!pane || event.altKey || event.ctrlKey || event.metaKey) return
    const isTyping = event.target === pane.search
    // Outside the shadow root the event's target is the host, so the page's shortcuts would fire on
    // typing.
    if (isTyping || event.defaultPrevented) event.stopPropagation()
    if (event.key === '/' && !isTyping) pane.search.focus()
    else if (event.key !== 'Escape' || event.isComposing) return
    else if (!pane.clearSelectionOrSearch()) {
      if (this.#settings.container) return
      this.#toggle()
    }
    event.preventDefault()
    event.stopPropagation()
  }
}
