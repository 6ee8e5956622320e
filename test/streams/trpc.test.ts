import { EventEmitter, once } from 'node:events'
import { createQuery, createStream, liveFeed, queryOptions, toList } from '@tidewell/core'
import { initTRPC, tracked, TRPCError } from '@trpc/server'
import { createHTTPHandler } from '@trpc/server/adapters/standalone'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { eventually, watch } from '../support/stream.ts'
import { loopback, runRecipe, sendJson } from './loopback.ts'

const trpcSubscription = runRecipe('trpcSubscription', {})
const postsQuery = runRecipe('postsQuery', { liveFeed, queryOptions, trpcSubscription })
const ids = (posts) => posts?.map(({ id }) => id).join()

/** A room that holds one post. The texts "end" and "ban" end its subscriptions. */
async function serveRoom() {
  const posts = [{ id: 1, text: 'first' }]
  const room = new EventEmitter()
  const resumedFrom = []
  const t = initTRPC.create({ sse: { ping: { enabled: true, intervalMs: 5 } } })
  const router = t.router({
    onPost: t.procedure
      .input(z.object({ room: z.literal('tea'), lastEventId: z.string().optional() }))
      .subscription(async function* ({ input, signal }) {
        resumedFrom.push(input.lastEventId)
        for (let at = Number(input.lastEventId ?? 0); ; at++) {
          if (!posts[at]) await once(room, 'post', { signal })
          if (posts[at].text === 'end') return
          if (posts[at].text === 'ban')
            throw new TRPCError({ code: 'FORBIDDEN', message: 'Banned' })
          yield tracked(String(posts[at].id), posts[at])
        }
      }),
    countdown: t.procedure.subscription(async function* () {
      yield* [1, 0, 'go', null]
    }),
  })
  const handler = createHTTPHandler({ router, basePath: '/trpc/' })
  const server = await loopback((request, response) =>
    request.url === '/rooms/tea/posts' ? sendJson(response, posts) : handler(request, response),
  )
  const post = (text) => room.emit('post', posts.push({ id: posts.length + 1, text }))
  const read = (...call) =>
    watch(createStream(server.client, { ...trpcSubscription(...call), collect: toList() }))
  return { ...server, room, post, read, resumedFrom }
}

test('values of any type arrive until the procedure returns', async () => {
  const { read, responses } = await serveRoom()
  const state = await read('countdown').until(({ isActive }) => !isActive)
  expect([state.status, state.data, responses.length]).toEqual(['done', [1, 0, 'go', null], 1])
})

test('a dropped connection resumes from the last tracked id', async () => {
  const { read, post, responses, resumedFrom } = await serveRoom()
  const { until } = read('onPost', { room: 'tea' })
  await until(({ data }) => data.length)
  responses[0].destroy()
  for (const text of ['missed', 'end']) post(text)
  const { status, data } = await until(({ isActive }) => !isActive)
  expect([status, ids(data), resumedFrom]).toEqual(['done', '1,2', [undefined, '1']])
})

test('a TRPCError fails the stream with its message and code', async () => {
  const { read, post } = await serveRoom()
  post('ban')
  expect(await read('onPost', { room: 'tea' }).until(({ error }) => error)).toMatchObject({
    data: [{ id: 1 }],
    error: { message: expect.stringContaining('Banned'), body: { data: { code: 'FORBIDDEN' } } },
  })
})

test.for([
  ['bad input', 'onPost', { kind: 'stream', body: { data: { code: 'BAD_REQUEST' } } }],
  ['an unknown procedure', 'missing', { kind: 'http', status: 404 }],
])('%s fails once', async ([, path, expected]) => {
  const { read, responses } = await serveRoom()
  expect((await read(path, {}).until(({ error }) => error)).error).toMatchObject(expected)
  expect(responses).toHaveLength(1)
})

test('a live query gets each post once through a drop, and ends the procedure as it leaves', async () => {
  const { client, room, post, responses, resumedFrom } = await serveRoom()
  const { until, leave } = watch(createQuery(client, postsQuery('tea')))
  await until(({ isLive }) => isLive)
  post('second')
  await until(({ data }) => data.length === 2)
  responses[1].destroy()
  post('missed')
  const { data } = await until((state) => state.isLive && state.data.length > 2)
  expect([ids(data), resumedFrom, responses.length]).toEqual(['1,2,3', ['1', '2'], 3])
  await eventually(() => room.listenerCount('post') === 1)
  leave()
  await eventually(() => !room.listenerCount('post'))
})
