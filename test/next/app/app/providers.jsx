'use client'

import { TidewellProvider, useIsFetching } from '@tidewell/react'
import { StreamedHydration } from '@tidewell/react/next'
import { useState } from 'react'
import { makeClient } from './clients'

const inBrowser = typeof window === 'undefined' ? undefined : makeClient()

export function Providers({ children }) {
  const [client] = useState(() => inBrowser ?? makeClient())
  return (
    <TidewellProvider client={client}>
      <StreamedHydration nonce="the-nonce">{children}</StreamedHydration>
      <InFlight />
    </TidewellProvider>
  )
}

function InFlight() {
  return <output>{useIsFetching()} in flight</output>
}
