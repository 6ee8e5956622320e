import { createClient, dehydrate, deserialize, hydrate, serialize } from '@tidewell/core'
import { describe, expect, it, vi } from 'vitest'
import { freezeClock } from '../../../../test/support/real-io.ts'

function stateOf(data, options = {}) {
  const server = createClient(options)
  server.setData('/me', data)
  return dehydrate(server)
}

describe('a state that a client has seen', () => {
  it('is ignored after a reset, as a copy too, though a new one of that moment is not', async () => {
    freezeClock()
    const [ann, bob] = [stateOf('ann'), stateOf('bob')]
    const client = createClient()
    hydrate(client, ann)
    await client.reset()
    for (const again of [ann, deserialize(serialize(ann))]) hydrate(client, again)
    expect(client.getData('/me')).toBeUndefined()
    hydrate(client, bob)
    expect(client.getData('/me')).toBe('bob')
  })

  it('is taken again when its own scope returns', () => {
    const state = stateOf('ann', { scope: 'ann' })
    const client = createClient({ scope: 'ann' })
    hydrate(client, state)
    for (const scope of ['bob', 'ann']) client.setScope(scope)
    hydrate(client, state)
    expect(client.getData('/me')).toBe('ann')
  })
})

it.each([
  ['a subarray', (bytes) => bytes.subarray(2, 4)],
  ['a Buffer', ({ buffer }) => Buffer.from(buffer, 2, 2)],
  ['a wider view', ({ buffer }) => new Uint16Array(buffer, 2, 1)],
  ['a DataView', ({ buffer }) => new DataView(buffer, 2, 2)],
])("`serialize` writes only %s's own bytes", (_, viewOf) => {
  const view = viewOf(new TextEncoder().encode('..ok.SECRET.'))
  const [{ data }] = deserialize(serialize(stateOf({ views: new Set([view]) }))).entries
  const [copy] = data.views
  expect(copy[Symbol.toStringTag]).toBe(view[Symbol.toStringTag])
  expect(new TextDecoder().decode(copy.buffer)).toBe('ok')
})

describe("a key in a server client's", () => {
  function dehydrateWith(options) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const client = createClient(options)
    const warnings = []
    client.on((event) => event.type === 'warning' && warnings.push(event.error.message))
    client.setData('/me', 1)
    const pages = [1, 2].map(() => serialize(dehydrate(client)))
    return { page: pages[0], warnings, logged: warn.mock.calls.flat() }
  }

  it('`query` is warned of once, by name and not by value', () => {
    const { warnings, logged } = dehydrateWith({ query: { api_key: 'SECRET 1', lang: 'en' } })
    expect([warnings, logged]).toEqual([1, 2].map(() => [expect.stringContaining('`api_key` of')]))
    expect(logged[0]).not.toContain('SECRET')
  })

  it.each([{ baseUrl: 'http://api.test?api_key=SECRET' }, { headers: { 'x-api-key': 'SECRET' } }])(
    '%o stays out of the page',
    (options) => {
      const { page, logged } = dehydrateWith({ ...options, query: { lang: 'en' } })
      expect([page.includes('SECRET'), logged]).toEqual([false, []])
    },
  )
})
