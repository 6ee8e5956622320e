import { createClient, createHttp } from '@tidewell/core'
import { expect, test } from 'vitest'
import { detail, mustBe } from '../../../../../test/support/build.ts'
import { openTab } from '../../../../../test/support/outbox.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  toString() {
    return `${this.#cents}c`
  }
}

const stringifyJson = (body) =>
  JSON.stringify(body, (_, value) => {
    if (value instanceof Map) return Object.fromEntries(value)
    return typeof value === 'bigint' || value instanceof Money ? String(value) : value
  })

const echo = () => serve(({ body, headers }) => [body, headers['content-type']])

test.each([
  [{ id: 1n }, '{"id":"1"}'],
  [1n, '"1"'],
  [new Map([['a', 1]]), '{"a":1}'],
  [[new Map([['a', 1]])], '[{"a":1}]'],
  [{ price: new Money(5) }, '{"price":"5c"}'],
])('%o is sent through stringifyJson, by a direct call and a query', async (body, text) => {
  const { url } = await echo()
  const expected = [text, 'application/json']
  expect(await createHttp({ stringifyJson }).post(url, body)).toEqual(expected)
  const client = createClient({ stringifyJson: () => 'unused' })
  expect(await client.query({ url, method: 'POST', body, stringifyJson })).toEqual(expected)
})

test('a string is sent as it is', async () => {
  const [body] = await createHttp({ stringifyJson }).post((await echo()).url, 'a')
  expect(body).toBe('a')
})

test('a durable write is sent through stringifyJson', async () => {
  const { save } = openTab({ client: { stringifyJson } })
  expect(await save.mutateAsync(new Map([['id', 1n]]))).toEqual({ saved: { id: '1' } })
})

test('queries share an entry when their bodies are equal', async () => {
  const server = await echo()
  const client = createClient({ stringifyJson, staleTime: Infinity })
  const post = (body) => ({ url: server.url, method: 'POST', body })
  const bodies = () => [new Money(1), new Money(2), '"1c"', { id: 1n }, { id: 1 }]
  for (const body of [...bodies(), ...bodies()]) await client.query(post(body))
  expect(server.requests).toHaveLength(5)
  expect(client.getData(post(new Money(2)))[0]).toBe('"2c"')
  expect((await rejection(client.query(post(new Blob(['a']))))).message).toContain('give a `key`')
})

test('stringifyJson does not change the signature of plain data', () => {
  const signatures = []
  for (const defaults of [{}, { stringifyJson }]) {
    const client = createClient(defaults)
    client.on((event) => signatures.push(event.signature))
    client.setData({ url: '/a', method: 'POST', body: { b: 1, a: new Date(0) } }, 1)
  }
  expect(new Set(signatures)).toEqual(new Set(['POST /a\nbody {"a":Date(0),"b":1,}']))
})

test.each([[{ id: 1n }], [1n], [new Map()], [{ ids: new Set() }]])(
  'without stringifyJson, the error for %o names it',
  async (body) => {
    const error = await rejection(createClient().query({ url: '/a', method: 'POST', body }))
    expect(error.kind).toBe('usage')
    expect(error.message).toContain(detail('set `stringifyJson`', '`body`'))
  },
)

test.each([[{ photo: new File([], 'a') }], [Promise.resolve()], [() => {}]])(
  '%o is refused even with stringifyJson',
  async (body) => {
    const error = await rejection(createHttp({ stringifyJson }).post('/a', body))
    expect(error.message).toMatch(new RegExp(`\`body\` holds|${mustBe('body')}`))
    expect(error.message).not.toContain('stringifyJson')
  },
)

test.each([
  ['is no function', 'json', mustBe('stringifyJson', 'a function')],
  ['returns nothing', () => {}, mustBe('stringifyJson', 'a function that returns a string')],
  [
    'returns an object',
    (body) => body,
    mustBe('stringifyJson', 'a function that returns a string'),
  ],
  [
    'is asynchronous',
    async () => '{}',
    mustBe('stringifyJson', 'a function that returns a string'),
  ],
  ['throws', (body) => JSON.parse(body.password), 'threw'],
])('a stringifyJson that %s is a usage error that quotes no body', async (_, faulty, message) => {
  const error = await rejection(
    createHttp().post('/a', { password: 'secret' }, { stringifyJson: faulty }),
  )
  expect(error.kind).toBe('usage')
  expect(error.message).toContain('`stringifyJson`')
  expect(error.message).toContain(message)
  expect(error.message).not.toContain('secret')
})
