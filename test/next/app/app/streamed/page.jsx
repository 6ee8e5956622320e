import { dehydratePending, HydrationBoundary, infiniteQueryOptions } from '@tidewell/react'
import { connection } from 'next/server'
import { Suspense } from 'react'
import { makeClient, pagesQuery } from '../clients'
import { Pages, Plain, Suspending } from '../views'

export default async function Page() {
  await connection()
  const client = makeClient()
  void client.prefetch('/held/plain')
  void client.prefetch('/held/suspense')
  void client.prefetch(infiniteQueryOptions(pagesQuery))
  return (
    <HydrationBoundary state={dehydratePending(client)}>
      <Plain url="/held/plain" />
      <Suspense fallback="…">
        <Suspending url="/held/suspense" />
      </Suspense>
      <Pages />
    </HydrationBoundary>
  )
}
