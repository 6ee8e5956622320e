import { dehydrate, HydrationBoundary } from '@tidewell/react'
import { cookies } from 'next/headers'
import { makeClient } from '../clients'
import { Plain } from '../views'

export default async function Page() {
  const client = makeClient({ headers: async () => ({ cookie: String(await cookies()) }) })
  await client.ensure('/cookies')
  return (
    <HydrationBoundary state={dehydrate(client)}>
      <Plain url="/cookies" />
    </HydrationBoundary>
  )
}
