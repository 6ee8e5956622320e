import { createClient, createMutation, createStream } from '@tidewell/core'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { manualStream, mountPanel } from '../../test/kit.ts'

const SECRET = 'hunter2'
const encode = encodeURIComponent

/** All that the panel puts in the page for an entry, attributes included. */
function shown(options, data = 1, panelOptions = {}) {
  const client = createClient()
  client.setData(options, data)
  const panel = mountPanel(client, panelOptions)
  panel.select('unused')
  const closed = panel.root.innerHTML
  panel.expandAll()
  const html = closed + panel.root.innerHTML
  panel.unmount()
  return html
}

function expectHidden(html) {
  expect(html).not.toContain(SECRET)
  expect(html).toContain('[redacted]')
}

const post = (body) => ({ url: '/graph', method: 'POST', body })

describe('hides a credential', () => {
  test.each([
    `/a?token=${SECRET}&page=2`,
    `/a?X-Amz-Signature=${SECRET}`,
    `/a?code=${SECRET}`,
    `/a?next=${encode(`/b?next=${encode(`/c?key=${SECRET}`)}`)}`,
    `/a?filter=${encode(JSON.stringify({ apiKey: SECRET }))}`,
    `/reset-password/${SECRET}0123456789`,
    { url: '/a', query: { user: { pin: SECRET } } },
    { url: '/a', tags: [`session:${SECRET}`] },
    { key: ['a', { accessToken: SECRET }] },
    { key: ['token', SECRET] },
    { key: ['a'], url: `/a?jwt=${SECRET}` },
    post({ user: { password: `"\\${SECRET}` } }),
    post({ credentials: { a: ['}', SECRET] } }),
    post({ code: SECRET }),
    post({ headers: [{ name: 'Authorization', value: SECRET }] }),
    post({ Name: 'Authorization', Value: SECRET }),
    post({ header: 'x-api-key', values: [SECRET] }),
    post({ query: `{ login(password: "a ${SECRET}") { id } }` }),
    post(JSON.stringify({ secret: { a: `"}${SECRET}` } })),
    post(`grant_type=password&client_secret=${SECRET}`),
    post(`<login><ns:Password>${SECRET}</ns:Password></login>`),
    post(new URLSearchParams({ passwd: SECRET })),
  ])('in the request %j', (options) => expectHidden(shown(options)))

  test.each([
    { a: [{ b: { refresh_token: SECRET } }] },
    { 'X-API-Key': SECRET },
    { 'Password confirmation': SECRET },
    { auth: { anything: SECRET } },
    { otp: [SECRET] },
    [['set-cookie', SECRET]],
    { value: SECRET, name: 'Authorization' },
    { Name: 'Authorization', Value: SECRET },
    { header: 'x-api-key', values: [SECRET] },
    { field: 'password', value: SECRET },
    new Map([['password', SECRET]]),
    new Headers({ authorization: SECRET }),
    { link: `https://ann:${SECRET}@example.com/` },
    { link: new URL(`https://example.com/#access_token=${SECRET}`) },
    { note: `Bearer ${SECRET}` },
    { note: `eyJhbGciOiJIUzI1NiJ9.e30.${SECRET}` },
    { note: `sk-live-0123456789${SECRET}` },
    { note: `${'x '.repeat(500)}password: ${SECRET}` },
    { note: `{"token":"${SECRET}` },
    { [`/a?token=${SECRET}`]: 1 },
    `<meta name="csrf-token" content="${SECRET}">`,
  ])('in the data %o', (data) => expectHidden(shown('/a', data)))

  test.each(['/csrf-token', { key: ['apiKey'] }])('that is the whole data of %j', (options) =>
    expectHidden(shown(options, SECRET)),
  )

  test('whatever surrounds it, and however often its JSON is quoted', async () => {
    const noise = fc.string({
      unit: fc.constantFrom(...'"\\{}[],:=& a\n\''.split('')),
      maxLength: 6,
    })
    const property = fc.property(noise, noise, fc.nat(2), fc.boolean(), (a, b, depth, isNested) => {
      let body = { a, password: isNested ? [{ b }, SECRET] : b + SECRET }
      for (let level = 0; level < depth; level++) body = { inner: JSON.stringify(body) }
      expectHidden(shown(post(body), JSON.stringify(body)))
    })
    await fc.assert(property, { seed: 1, numRuns: 60 })
  })

  test('in requests, errors, writes and stream events, and from a search', async () => {
    const feed = manualStream()
    const refuse = async () => Response.json({ token: SECRET }, { status: 400 })
    const panel = mountPanel(createClient({ baseUrl: 'http://localhost', fetch: refuse }))
    const { client } = panel
    const url = `/a?token=${SECRET}`
    client.query(url).catch(() => {})
    const fetcher = () => Promise.reject(new Error(`bad password: ${SECRET}`))
    client.query({ key: ['b'], fetcher, retry: { limit: 1, delay: 1 } }).catch(() => {})
    const request = () => ({ url, method: 'POST', fetch: () => new Promise(() => {}) })
    createMutation(client, { request }).mutate()
    createStream(client, { url: `${url}&live`, fetch: feed.fetch }).listen(() => {})
    await panel.wait()
    feed.write(`data: {"token":"${SECRET}"}\n\nevent: session\ndata: ${SECRET}\n\n`)
    feed.write(`data: {"token":"${SECRET}${'x'.repeat(30_000)}"}\n\n`)
    await panel.wait()

    for (const tab of ['Entries', 'Requests', 'Streams', 'Writes']) {
      panel.press(tab)
      for (const row of panel.root.querySelectorAll('[role=rowgroup] [role=row]')) {
        row.click()
        panel.expandAll()
        expectHidden(panel.root.innerHTML)
      }
      expect(panel.rows()).not.toEqual([])
      panel.search(SECRET)
      expect(panel.rows()).toEqual([])
    }
  })
})

test('what only resembles a credential is shown', () => {
  const data = {
    author: 'Ann',
    keywords: ['tide'],
    passenger: 'Bo',
    code: 'GB',
    total_tokens: 12,
    hasPassword: true,
    message: 'POST /auth/token: the server answered 401',
    plan: 'Basic subscription',
  }
  expect(shown('/auth/login?page=2&sort=name', data)).not.toContain('[redacted]')
})

test('what follows a credential is shown', () => {
  const html = shown({ url: '/a?token=1&zoom=4', method: 'POST', body: { secret: { a: 1 }, z: 2 } })
  expect(html).toContain('POST /a?token=[redacted]&amp;zoom=4 · {"secret":[redacted],"z":2}')
})

test('`redact` adds names and `reveal` takes them away, in any spelling', () => {
  const options = { redact: ['bank-account'], reveal: ['pageToken'] }
  const html = shown(
    `/a?bank_account=${SECRET}`,
    { bankAccount: SECRET, page_token: 'p2' },
    options,
  )
  expectHidden(html)
  expect(html).toContain('"p2"')
})
