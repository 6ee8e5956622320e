import { createClient, inspect } from '@tidewell/core'
import { expect, test } from 'vitest'
import { serve } from '../../../../../test/support/server.ts'

async function setUp(search) {
  const server = await serve(({ url }) => url)
  const client = createClient({ baseUrl: server.url + search, staleTime: Infinity })
  const signatures = () => inspect(client).map(({ signature }) => signature)
  return { server, client, signatures }
}

test.each(['?lang=en', '?lang=en&lang=fr', '?key=secret&lang=en'])(
  'under a base with %s, each query gets the answer to its own URL',
  async (search) => {
    const { server, client, signatures } = await setUp(search)
    const langs = [
      undefined,
      null,
      [],
      'en',
      'fr',
      'de',
      ['en', 'fr'],
      ['fr', 'en'],
      ['en', 'en'],
      ['en', 'de'],
    ]
    for (const baseUrl of [undefined, server.url]) {
      for (const lang of langs) {
        const options = { url: '/a', baseUrl, query: { lang } }
        expect(await client.query(options)).toBe(await client.http.request(options))
      }
    }
    expect(signatures()).toHaveLength(new Set(server.requests.map(({ url }) => url)).size)
    expect(signatures().join()).not.toContain('secret')
  },
)

test("the base's pairs stay out of a signature, whether inherited or written again", async () => {
  const { client, signatures } = await setUp('?lang=en&key=k')
  for (const url of ['/a', '/a?lang=en', '/a?lang=fr', '/a?page=2']) await client.query(url)
  expect(signatures().sort()).toEqual(['GET /a', 'GET /a?lang=fr', 'GET /a?page=2'])
})

test("a prefix finds a list that includes the base's value", async () => {
  const { client } = await setUp('?lang=en')
  for (const url of ['/a', '/a?lang=fr', '/a?lang=en&lang=fr']) await client.query(url)
  const prefixes = ['/a', '/a?lang=en', '/a?lang=fr', '/a?lang=en&lang=fr']
  expect(prefixes.map((prefix) => inspect(client, prefix).length)).toEqual([3, 3, 2, 1])
})
