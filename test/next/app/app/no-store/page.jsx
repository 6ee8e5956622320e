import { dehydrate, HydrationBoundary } from '@tidewell/react'
import { makeClient } from '../clients'
import { Plain } from '../views'

export default async function Page() {
  const client = makeClient()
  await client.query({ url: '/no-store', cache: 'no-store' })
  return (
    <HydrationBoundary state={dehydrate(client)}>
      <Plain url="/no-store" />
    </HydrationBoundary>
  )
}
