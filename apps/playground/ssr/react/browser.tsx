import { TidewellProvider } from '@tidewell/react'
import { hydrateRoot } from 'react-dom/client'
import { browserClient } from '../clients.ts'
import { App } from './app.tsx'

hydrateRoot(
  document.getElementById('app')!,
  <TidewellProvider client={browserClient()}>
    <App />
  </TidewellProvider>,
  // A boundary that failed on the server is tried again here, so that is no uncaught error.
  { onRecoverableError: (error) => console.warn(error) },
)
