import { expect, test } from '@playwright/test'

const JSON_TYPE = { 'content-type': 'application/json' }

const BAD_INPUT = [
  ['a long search', 'GET', `/api/species?q=${'a'.repeat(61)}`, {}, 400, /^q: /],
  ['a bad cursor', 'GET', '/api/sightings?before=soon', {}, 400, /^before: /],
  ['a bad event id', 'GET', '/api/tide', { headers: { 'last-event-id': '-1' } }, 400, /^last-ev/],
  ['a blank prompt', 'POST', '/api/chat', { data: { prompt: ' ' } }, 400, /^prompt: .* blank/],
  ['broken JSON', 'POST', '/api/chat', { data: Buffer.from('{'), headers: JSON_TYPE }, 400, /JSON/],
  ['a huge body', 'POST', '/api/chat', { data: { prompt: 'a'.repeat(20_000) } }, 413, /16 KiB/],
  ['an unknown habitat', 'POST', '/api/guide', { data: { habitat: 'Desert' } }, 400, /^habitat: /],
  ['half an item', 'PUT', '/api/kit/rope', { data: { name: 'Rope' } }, 400, /^packed: /],
  [
    'a note with no key',
    'POST',
    '/api/logbook',
    { data: { text: 'Fog' } },
    400,
    /^idempotency-key: /,
  ],
  ['a blank notice', 'POST', '/api/notices', { data: { title: ' ' } }, 400, /^title: .* blank/],
  ['an unknown notice', 'GET', '/api/notices/99', {}, 404, /no notice 99/],
  ['a plain request for a socket', 'GET', '/api/board/socket', {}, 426, /only a WebSocket/],
  ['a rate above 1', 'PATCH', '/control/conditions', { data: { dropRate: 2 } }, 400, /^dropRate: /],
  ['an unknown route', 'GET', '/api/kraken', {}, 404, /GET \/api\/kraken/],
] as const

for (const [name, method, path, options, status, cause] of BAD_INPUT) {
  test(`${name} is refused with its cause`, async ({ request }) => {
    const response = await request.fetch(path, { method, ...options })
    expect(response.status()).toBe(status)
    expect(await response.json()).toEqual({ message: expect.stringMatching(cause) })
  })
}

test("one visitor's writes are not another's", async ({ request, context }) => {
  await request.put('/api/kit/rope', { data: { name: 'Rope', packed: false } })
  expect(await (await request.get('/api/kit')).json()).toHaveLength(4)
  expect(await (await context.request.get('/api/kit')).json()).toHaveLength(3)
})

test('a HEAD request for a stream is answered and ends', async ({ request }) => {
  const response = await request.head('/api/tide')
  expect(response.headers()['content-type']).toBe('text/event-stream')
})
