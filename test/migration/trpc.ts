import { QueryClient } from '@tanstack/react-query'
import { createTRPCClient, httpLink } from '@trpc/client'
import { initTRPC, TRPCError } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query'
import { z } from 'zod'

const t = initTRPC.create()

const router = t.router({
  user: {
    byId: t.procedure.input(z.object({ id: z.number() })).query(({ input: { id } }) => {
      if (id === 404) throw new TRPCError({ code: 'NOT_FOUND' })
      if (id === 503) throw new TRPCError({ code: 'SERVICE_UNAVAILABLE' })
      return { id, name: `User ${id}` }
    }),
  },
})

/** tRPC's options for TanStack Query, over a router that answers in this process. */
export function createTrpc() {
  const link = httpLink({
    url: 'http://127.0.0.1/trpc',
    fetch: (url) => fetchRequestHandler({ endpoint: '/trpc', req: new Request(url), router }),
  })
  const client = createTRPCClient<typeof router>({ links: [link] })
  return createTRPCOptionsProxy<typeof router>({ client, queryClient: new QueryClient() })
}
