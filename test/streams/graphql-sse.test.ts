import { EventEmitter, on } from 'node:events'
import { createRequire } from 'node:module'
import { createStream } from '@tidewell/core'
import { expect, test } from 'vitest'
import { eventually, watch } from '../support/stream.ts'
import { loopback, runRecipe } from './loopback.ts'

// Vite and Node would each load a build of `graphql`, and one refuses the other's schema.
const require = createRequire(import.meta.url)
const { buildSchema } = require('graphql')
const { createHandler } = require('graphql-sse/lib/use/http')

const graphqlSubscription = runRecipe('graphqlSubscription', {})
const PRICES = 'subscription ($symbol: String!) { price(symbol: $symbol) }'

async function subscribe(query = PRICES) {
  const market = new EventEmitter()
  const schema = buildSchema(
    'type Query { ok: Boolean } type Subscription { price(symbol: String!): Int }',
  )
  Object.assign(schema.getSubscriptionType().getFields().price, {
    subscribe: (_, { symbol }) => on(market, symbol, { close: ['close'] }),
    resolve: ([price]) => price,
  })
  const { client, responses } = await loopback(createHandler({ schema }))
  const stream = watch(createStream(client, graphqlSubscription(query, { symbol: 'ACME' })))
  async function quote(price) {
    await eventually(() => market.listenerCount('ACME'))
    market.emit('ACME', price)
    await stream.until(({ data }) => data?.data.price === price)
  }
  return { ...stream, market, quote, responses }
}

test('results arrive until `complete`, and the last one stays', async () => {
  const { quote, market, until, responses } = await subscribe()
  await quote(1)
  await quote(2)
  market.emit('close')
  const state = await until(({ isActive }) => !isActive)
  expect(state).toMatchObject({ status: 'done', data: { data: { price: 2 } } })
  expect(responses).toHaveLength(1)
})

test('a resolver’s error fails the stream with its message, and unsubscribes', async () => {
  const { quote, market, until } = await subscribe()
  await quote(1)
  market.emit('ACME', new Error('Market closed'))
  expect(await until(({ error }) => error)).toMatchObject({
    data: { data: { price: 1 } },
    error: { kind: 'stream', message: expect.stringContaining('Market closed') },
  })
  await eventually(() => !market.listenerCount('ACME'))
})

test.for([
  ['an unknown field', 'subscription { cost }', 'stream', 'Cannot query field "cost"'],
  ['bad syntax', 'subscription {', 'http', 'Syntax Error'],
])('%s fails once, with the server’s errors', async ([, query, kind, text]) => {
  const { until, responses } = await subscribe(query)
  const errors = [{ message: expect.stringContaining(text) }]
  expect((await until(({ error }) => error)).error).toMatchObject({ kind, body: { errors } })
  expect(responses).toHaveLength(1)
})

test('it subscribes again after a drop, and unsubscribes with its last listener', async () => {
  const { quote, market, leave, responses } = await subscribe()
  await quote(1)
  responses[0].destroy()
  await eventually(() => responses[1]?.headersSent)
  await quote(2)
  leave()
  await eventually(() => responses[1].closed)
  await expect.poll(() => market.listenerCount('ACME')).toBe(0)
})
