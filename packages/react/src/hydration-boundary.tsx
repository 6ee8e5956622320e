'use client'

import type { DehydratedState } from '@tidewell/core'
import { hydrateInRender } from '@tidewell/core/internal'
import { useImperativeHandle, useMemo, useState, type ReactElement, type ReactNode } from 'react'
import { SettingContext, useSetting } from './provider.tsx'

interface Props {
  /** What `dehydrate` returned. A damaged state is reported and otherwise ignored. */
  state: DehydratedState | null | undefined
  children?: ReactNode
}

/**
 * Puts a server's data in the client before its children render. It never replaces newer data.
 *
 * @example
 * <HydrationBoundary state={dehydrate(client)}><Profile /></HydrationBoundary>
 */
export function HydrationBoundary({ state, children }: Props): ReactElement {
  const outer = useSetting()
  const { client, isServer } = outer
  const hydration = useMemo(
    () => hydrateInRender(client, state, isServer),
    [client, state, isServer],
  )
  // A layout effect, as in `useHandle`: the children must not subscribe to old data and refetch it.
  useImperativeHandle(hydration.finish, () => null, [])

  // Only a first render can be a server's or a hydration, so a later state need not reach the hooks.
  const [given] = useState(hydration.given)
  const setting = useMemo(
    () => ({ ...outer, given: outer.given ? new Map([...outer.given, ...given]) : given }),
    [outer, given],
  )
  return <SettingContext.Provider value={setting}>{children}</SettingContext.Provider>
}
