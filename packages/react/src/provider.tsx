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

/** What a hook needs to know of the tree above it. */
export interface Setting {
  readonly client: Client
  readonly isServer: boolean
  /** The data of the `<HydrationBoundary>` elements above. */
  readonly given?: Hydration['given']
}

export const SettingContext = /* @__PURE__ */ createContext<Setting | undefined>(undefined)

/** Gives the hooks below it their client. */
export function TidewellProvider(props: { client: Client; children?: ReactNode }): ReactElement {
  const { client, children } = props
  const isServer = useIsServer()
  const setting = useMemo(() => ({ client, isServer }), [client, isServer])
  return <SettingContext.Provider value={setting}>{children}</SettingContext.Provider>
}

/** The client of the nearest `<TidewellProvider>`. */
export function useClient(): Client {
  return useSetting().client
}

export function useSetting(): Setting {
  const setting = useContext(SettingContext)
  if (setting) return setting
  throw new RequestError(
    'usage',
    'no client was found; wrap the app in <TidewellProvider client={…}>',
  )
}

/**
 * Tells a server's render from a hydration, which React has no API for. Tests and some servers have
 * a `document`, but only a server renderer gives every `useTransition` the same stub.
 */
function useIsServer(): boolean {
  const [, first] = useTransition()
  const [, second] = useTransition()
  return typeof document === 'undefined' || first === second
}
