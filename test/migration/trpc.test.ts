import { skipToken } from '@tanstack/react-query'
import { createClient, createQuery, inspect, queryOptions } from '@tidewell/core'
import { TRPCClientError } from '@trpc/client'
import { expect, test } from 'vitest'
import { runRecipe } from '../support/recipe.ts'
import { rejection } from '../support/rejection.ts'
import { createTrpc } from './trpc.ts'

const fromGenerated = runRecipe('fromGenerated', { queryOptions })
const trpc = createTrpc()
const userQuery = (input, options) => fromGenerated(trpc.user.byId.queryOptions(input, options))

test('tRPC’s options load each input, and a procedure’s key matches them all', async () => {
  const client = createClient()
  const users = await Promise.all([1, 2].map((id) => client.query(userQuery({ id }))))
  expect(users.map(({ name }) => name)).toEqual(['User 1', 'User 2'])
  expect(inspect(client, { key: trpc.user.byId.queryKey(), partial: true })).toHaveLength(2)
  expect(inspect(client, { key: trpc.user.pathKey(), partial: true })).toHaveLength(2)
})

test.for([
  ['skipToken', userQuery(skipToken)],
  ['enabled: false', userQuery({ id: 1 }, { enabled: false })],
])('%s disables a generated query', ([, options]) => {
  const query = createQuery(createClient(), options)
  const stop = query.listen(() => {})
  expect(query.get()).toMatchObject({ status: 'idle', isFetching: false })
  stop()
})

test('a tRPC error is the cause, and is retried by its status', async () => {
  const client = createClient({ retry: { delay: 0 } })
  const fail = (id) => rejection(client.query(userQuery({ id })))
  expect(await fail(404)).toMatchObject({
    status: 404,
    attempts: 1,
    cause: expect.any(TRPCClientError),
  })
  expect(await fail(503)).toMatchObject({ attempts: 4 })
})
