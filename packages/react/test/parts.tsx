import {
  createClient,
  dehydrate,
  deserialize,
  serialize,
  useQuery,
  useSuspenseQuery,
  type Client,
} from '@tidewell/react'
import { Suspense, type ReactNode } from 'react'
import { setUp } from './kit.tsx'
import { Late } from './pages.tsx'

export const Plain = ({ url = '/me' }) => `[${useQuery<string>(url).data ?? 'spinner'}]`
export const Waiting = ({ url = '/me' }) => `[${useSuspenseQuery<string>(url).data}]`
export const streamed = (ui: ReactNode) => <Suspense fallback="…">{ui}</Suspense>
export const late = (ui: ReactNode) => streamed(<Late>{ui}</Late>)

/** A server's state as a browser gets it. */
export const send = (server: Client) => deserialize(serialize(dehydrate(server)))

/** The state of a server that has `data` for `/me`. */
export function stateOf(data: unknown) {
  const server = createClient({ baseUrl: 'http://internal.test' })
  server.setData('/me', data)
  return send(server)
}

/** A browser's client and a server's, for one API that answers with the path it was asked for. */
export function setUpBoth(options?: Parameters<typeof setUp>[0]) {
  const settings = { answer: (path: string) => path.slice(1), staleTime: 3_600_000, ...options }
  const kit = setUp(settings)
  return { ...kit, server: createClient({ ...settings, baseUrl: kit.api.baseUrl, retry: false }) }
}
