import { dehydratePending, HydrationBoundary } from '@tidewell/react'
import { connection } from 'next/server'
import { makeClient } from '../clients'
import { Plain } from '../views'

export default async function Page() {
  await connection()
  const client = makeClient({ retry: false })
  void client.prefetch('/held/refused')
  return (
    <HydrationBoundary state={dehydratePending(client)}>
      <Plain url="/held/refused" />
    </HydrationBoundary>
  )
}
