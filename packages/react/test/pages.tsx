import { act } from '@testing-library/react'
import { TidewellProvider, type Client } from '@tidewell/react'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { createContext, useContext, type ReactNode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToPipeableStream } from 'react-dom/server'
import { onTestFinished } from 'vitest'

/** Streams a page as a server would, and resolves to all of its HTML. */
export function renderPage(client: Client, ui: ReactNode): Promise<string> {
  const body = new PassThrough()
  const stream = renderToPipeableStream(inApp(client, ui, { isOpen: true }), {
    onShellReady: () => stream.pipe(body),
    onShellError: (error) => body.destroy(error),
  })
  return text(body)
}

/** Puts HTML in the document and hydrates it. A mismatch is logged, and so fails the test. */
export function openPage(client: Client, html: string, ui: ReactNode) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = html
  // These move each streamed boundary into its place.
  for (const script of container.querySelectorAll('script')) {
    window.eval(script.textContent)
    script.remove()
  }
  const { $RB: revealed, $RV: reveal } = window as Record<string, any>
  // React 19 would wait for an animation frame.
  if (revealed?.length) reveal(revealed)
  const served = container.textContent

  const gate: Gate = { isOpen: false }
  let open = () => {}
  gate.opened = new Promise((resolve) => (open = resolve))
  act(() => {
    const root = hydrateRoot(container, inApp(client, ui, gate), {
      onRecoverableError: console.error,
    })
    onTestFinished(() => {
      act(() => root.unmount())
      container.remove()
    })
  })
  return {
    served,
    text: () => container.textContent,
    /** Lets the content of every `<Late>` hydrate. */
    hydrateLate: () =>
      act(async () => {
        gate.isOpen = true
        open()
      }),
  }
}

interface Gate {
  isOpen: boolean
  opened?: Promise<void>
}

const GateContext = createContext<Gate>({ isOpen: true })

/** Content whose code reaches the browser late. */
export function Late({ children }: { children: ReactNode }) {
  const gate = useContext(GateContext)
  if (!gate.isOpen) throw gate.opened
  return children
}

function inApp(client: Client, ui: ReactNode, gate: Gate) {
  return (
    <GateContext.Provider value={gate}>
      <TidewellProvider client={client}>
        <main>{ui}</main>
      </TidewellProvider>
    </GateContext.Provider>
  )
}
