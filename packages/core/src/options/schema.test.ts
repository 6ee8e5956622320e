import { createClient, createHttp } from '@tidewell/core'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

const upper = (text) => text.toUpperCase()

describe.each([
  ['Zod', z.object({ names: z.array(z.string().transform(upper)) })],
  ['async Zod', z.object({ names: z.array(z.string().transform(async (text) => upper(text))) })],
  ['Valibot', v.object({ names: v.array(v.pipe(v.string(), v.transform(upper))) })],
  [
    'async Valibot',
    v.objectAsync({ names: v.arrayAsync(v.pipeAsync(v.string(), v.transform(upper))) }),
  ],
])('%s', (_, schema) => {
  test("the data is the schema's output", async () => {
    const { url } = await serve(() => ({ names: ['ada'], extra: 1 }))
    expect(await createHttp().get(url, { schema })).toEqual({ names: ['ADA'] })
    expect(await createClient().query({ url, schema })).toEqual({ names: ['ADA'] })
  })

  test('bad data is a `validation` error that names the place, and is not retried', async () => {
    const body = { names: ['ada', 7] }
    const { url } = await serve(() => body)
    const error = await rejection(createHttp().get(`${url}/team`, { schema }))
    expect(error).toMatchObject({ kind: 'validation', status: 200, body, attempts: 1 })
    expect(error.message).toMatch(/^GET \/team: the data fails its schema at names\.1: .*string/)
    expect(error.cause).toHaveLength(1)
  })

  test("a fetcher's result is checked too", async () => {
    const fetcher = async () => ({ names: 7 })
    const error = await rejection(createClient().query({ key: ['team'], fetcher, schema }))
    expect(error).toMatchObject({ kind: 'validation', attempts: 1 })
  })

  test('a failing status is an `http` error, whatever the schema makes of its body', async () => {
    const { url } = await serve((_request, response) => void response.writeHead(404).end('{}'))
    expect((await rejection(createHttp().get(url, { schema }))).kind).toBe('http')
  })
})

test('an empty body is checked as null', async () => {
  const { url } = await serve((_, response) => void response.writeHead(204).end())
  expect(await createHttp().get(url, { schema: z.null() })).toBeNull()
  expect((await rejection(createHttp().get(url, { schema: z.object({}) }))).kind).toBe('validation')
})

test('a schema may be a function, as in ArkType', async () => {
  const { url } = await serve(() => 2)
  const schema = Object.assign(() => {}, { '~standard': { validate: (n) => ({ value: n * 2 }) } })
  expect(await createHttp().get(url, { schema })).toBe(4)
})

test('what a schema throws is a `thrown` error', async () => {
  const { url } = await serve(() => 'not a number')
  const schema = v.pipe(v.string(), v.transform(BigInt))
  const error = await rejection(createHttp().get(url, { schema }))
  expect(error).toMatchObject({ kind: 'thrown', attempts: 1, cause: expect.any(SyntaxError) })
})
