import { within } from '@testing-library/dom'
import { createClient, type Client } from '@tidewell/core'
import { mountDevtools, type DevtoolsOptions } from '@tidewell/devtools'
import { onTestFinished, vi } from 'vitest'

/** Mounts an open panel under fake timers, and gives the ways to read and work it. */
export function mountPanel(client: Client = createClient(), options: DevtoolsOptions = {}) {
  if (!vi.isFakeTimers()) vi.useFakeTimers()
  const unmount = mountDevtools(client, { open: true, ...options })
  onTestFinished(() => {
    unmount()
    client.dispose()
    vi.useRealTimers()
  })
  const root = document.querySelector('tidewell-devtools')!.shadowRoot!
  const all = (selector: string) => [...root.querySelectorAll<HTMLElement>(selector)]
  const rowElements = () => all('[role=rowgroup] [role=row]')
  const button = (name: string) =>
    all('button').find((each) => (each.ariaLabel ?? each.textContent).startsWith(name))!

  return {
    client,
    root,
    unmount,
    button,
    /** Lets time pass, by default enough for one render. */
    wait: (ms = 1000) => vi.advanceTimersByTimeAsync(ms),
    press: (name: string) => button(name).click(),
    rows: () => rowElements().map((row) => [...row.children].map((cell) => cell.textContent)),
    select(text: string) {
      rowElements()
        .find((row) => row.textContent.includes(text))!
        .click()
    },
    search(text: string) {
      const input = within(root.firstElementChild as HTMLElement).getByRole('searchbox')
      Object.assign(input, { value: text }).dispatchEvent(new Event('input'))
    },
    facts: () => all('dl > div').map((line) => [...line.children].map((part) => part.textContent)),
    nodes: () => all('[role=treeitem]').map((node) => node.textContent.trim()),
    toggle(name: string) {
      all('[role=treeitem]')
        .findLast((node) => node.textContent.startsWith(name))!
        .click()
    },
    expandAll() {
      const closed = () => root.querySelector<HTMLElement>('[aria-expanded=false]')
      for (let node = closed(); node; node = closed()) node.click()
    },
  }
}

/** A `fetch` whose response is an event stream that the test writes. */
export function manualStream() {
  let controller: ReadableStreamDefaultController<Uint8Array>
  const headers = { 'content-type': 'text/event-stream' }
  return {
    fetch: async () =>
      new Response(new ReadableStream({ start: (own) => void (controller = own) }), { headers }),
    write: (text: string) => controller.enqueue(new TextEncoder().encode(text)),
    drop: () => controller.error(new TypeError('dropped')),
  }
}
