'use client'

import { RequestError, type Client } from '@tidewell/core'
import { createContext, useContext, type ReactElement, type ReactNode } from 'react'

const ClientContext = /* @__PURE__ */ createContext<Client | undefined>(undefined)

/** Gives the hooks below it their client. */
export function TidewellProvider(props: { client: Client; children?: ReactNode }): ReactElement {
  return <ClientContext.Provider value={props.client}>{props.children}</ClientContext.Provider>
}

/** The client of the nearest `<TidewellProvider>`. */
export function useClient(): Client {
  const client = useContext(ClientContext)
  if (client) return client
  throw new RequestError(
    'usage',
    'no client was found; wrap the app in <TidewellProvider client={…}>',
  )
}
