'use client'

import { useInfiniteQuery, useQuery, useSuspenseQuery } from '@tidewell/react'
import { useSyncExternalStore } from 'react'
import { pagesQuery } from './clients'

const subscribe = () => () => {}

function Text({ children = 'loading' }) {
  const isHydrated = useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  )
  return <p data-hydrated={isHydrated}>{children}</p>
}

export const Plain = ({ url }) => <Text>{useQuery(url).data}</Text>
export const Suspending = ({ url }) => <Text>{useSuspenseQuery(url).data}</Text>
export const Pages = () => <Text>{useInfiniteQuery(pagesQuery).data?.pages.join()}</Text>
