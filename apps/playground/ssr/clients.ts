import {
  createClient,
  dehydrate,
  deserialize,
  hydrate,
  serialize,
  type Client,
} from '@tidewell/core'

/** One for each request. A page should give up sooner than a browser would. */
export const serverClient = (baseUrl: string, cookie: string) =>
  createClient({ baseUrl, headers: { cookie }, retry: 1, deadline: '10s' })

export const stateScript = (client: Client) =>
  `<script id="state" type="application/json">${serialize(dehydrate(client))}</script>`

export function browserClient(): Client {
  const client = createClient({ baseUrl: '/api', staleTime: '5m' })
  hydrate(client, deserialize(document.getElementById('state')!.textContent))
  return client
}
