import { dehydratePending, HydrationBoundary } from '@tidewell/react'
import { makeClient } from '../clients'
import { Plain } from '../views'

export default async function Page() {
  const client = makeClient()
  void client.prefetch({ url: '/no-store-unawaited', cache: 'no-store' })
  return (
    <HydrationBoundary state={dehydratePending(client)}>
      <Plain url="/no-store-unawaited" />
    </HydrationBoundary>
  )
}
