import { TidewellProvider } from '@tidewell/react'
import { hydrateRoot } from 'react-dom/client'
import { browserClient } from '../clients.ts'
import { App } from './app.tsx'

hydrateRoot(
  document.getElementById('app')!,
  <TidewellProvider client={browserClient()}>
    <App />
  </TidewellProvider>,
)
