'use client'

import type { DehydratedState } from '@tidewell/core'
import { hydrateInRender } from '@tidewell/core/internal'
import { useImperativeHandle, useMemo, useState, type ReactElement, type ReactNode } from 'react'
import { ProviderContext, useProviderValue } from './provider.tsx'

interface Props {
  /** What `dehydrate` returned. A damaged state is reported and otherwise ignored. */
  state: DehydratedState | null | undefined
  children?: ReactNode
}

/**
 * Puts a server's data in the client before the children render. It never replaces newer data.
 *
 * @example
 * <HydrationBoundary state={dehydrate(client)}><Profile /></HydrationBoundary>
 */
export function HydrationBoundary({ state, children }: Props): ReactElement {
  const outer = useProviderValue()
  const { client, isServer } = outer
  const hydration = useMemo(
    () => hydrateInRender(client, state, isServer),
    [client, state, isServer],
  )
  // This runs as a layout effect, so that the children do not subscribe to old data and refetch it.
  // React 18 warns of `useLayoutEffect` on a server, but not of this hook.
  useImperativeHandle(hydration.finish, () => null, [])

  // The hooks read this data only during a server render or hydration, which is always the first
  // render, so a later `state` need not reach them.
  const [hydrated] = useState(hydration.hydrated)
  const value = useMemo(
    () => ({
      ...outer,
      hydrated: outer.hydrated ? new Map([...outer.hydrated, ...hydrated]) : hydrated,
    }),
    [outer, hydrated],
  )
  return <ProviderContext.Provider value={value}>{children}</ProviderContext.Provider>
}
