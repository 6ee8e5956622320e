import { dehydrate, HydrationBoundary } from '@tidewell/react'
import { connection } from 'next/server'
import { makeClient } from '../clients'
import { Plain } from '../views'

export default async function Page() {
  await connection()
  const client = makeClient()
  await client.prefetch('/awaited')
  return (
    <HydrationBoundary state={dehydrate(client)}>
      <Plain url="/awaited" />
    </HydrationBoundary>
  )
}
