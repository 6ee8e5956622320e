'use client'

import { RequestError, type Client } from '@tidewell/core'
import type { Hydration } from '@tidewell/core/internal'
import {
  createContext,
  useContext,
  useMemo,
  useTransition,
  type ReactElement,
  type ReactNode,
} from 'react'

/** What the provider and any `<HydrationBoundary>` pass down to the hooks. */
export interface ProviderValue {
  readonly client: Client
  readonly isServer: boolean
  /** The server data that the `<HydrationBoundary>` elements above have received. */
  readonly hydrated?: Hydration['hydrated']
}

export const ProviderContext = /* @__PURE__ */ createContext<ProviderValue | undefined>(undefined)

/** Provides a client to the hooks in its children. */
export function TidewellProvider(props: { client: Client; children?: ReactNode }): ReactElement {
  const { client, children } = props
  const isServer = useIsServer()
  const value = useMemo(() => ({ client, isServer }), [client, isServer])
  return <ProviderContext.Provider value={value}>{children}</ProviderContext.Provider>
}

/** The client of the nearest `<TidewellProvider>`. */
export function useClient(): Client {
  return useProviderValue().client
}

export function useProviderValue(): ProviderValue {
  const value = useContext(ProviderContext)
  if (value) return value
  throw new RequestError(
    'usage',
    'no client was found; wrap the app in <TidewellProvider client={…}>',
  )
}

/**
 * Distinguishes a server render from hydration, for which React has no API. Checking `document` is
 * not enough, since tests and some servers have one. But only a server renderer returns the same
 * stub from every `useTransition`.
 */
function useIsServer(): boolean {
  const [, first] = useTransition()
  const [, second] = useTransition()
  return typeof document === 'undefined' || first === second
}
