import { dehydratePending, HydrationBoundary } from '@tidewell/react'
import { makeClient } from '../clients'
import { Plain } from '../views'

export default async function Page() {
  const client = makeClient()
  void client.prefetch('/prerendered')
  return (
    <HydrationBoundary state={dehydratePending(client)}>
      <Plain url="/prerendered" />
    </HydrationBoundary>
  )
}
