import { dehydrate, HydrationBoundary } from '@tidewell/react'
import { dedupe, fallbackOrigins, httpCache } from '@tidewell/core/middleware'
import { makeClient } from '../clients'
import { Plain } from '../views'

export default async function Page() {
  const mirror = process.env.NEXT_PUBLIC_API.replace('127.0.0.1', 'localhost')
  const client = makeClient({ middleware: [httpCache(), dedupe(), fallbackOrigins([mirror])] })
  await client.prefetch({ url: '/no-store-middleware', cache: 'no-store' })
  return (
    <HydrationBoundary state={dehydrate(client)}>
      <Plain url="/no-store-middleware" />
    </HydrationBoundary>
  )
}
