import { TidewellProvider } from '@tidewell/react'
import { PassThrough } from 'node:stream'
import { renderToPipeableStream } from 'react-dom/server'
import type { Render } from '../render.ts'
import { App } from './app.tsx'

export const render: Render = (client, out) =>
  new Promise((resolve, reject) => {
    const stream = renderToPipeableStream(
      <TidewellProvider client={client}>
        <App />
      </TidewellProvider>,
      {
        // The shell leaves at once, and the suspended report follows it.
        onShellReady: () =>
          stream.pipe(new PassThrough()).on('end', resolve).pipe(out, { end: false }),
        onShellError: reject,
      },
    )
  })
