import {
  createApi,
  createHttp,
  isRequestError,
  queryOptions,
  requestOptions,
  settle,
  type HttpResponse,
  type Middleware,
  type RequestError,
  type RequestOptions,
} from '@tidewell/core'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'

interface User {
  id: number
}

const http = createHttp({ baseUrl: '/api', headers: async () => ({ authorization: 'token' }) })
const zodUser = z.object({ id: z.string().transform(Number) })
const valibotUser = v.object({ id: v.pipe(v.string(), v.transform(Number)) })

test('data is unknown until it is given a type', async () => {
  expectTypeOf(await http.get('/me')).toBeUnknown()
  expectTypeOf(await http.get<User>('/me')).toEqualTypeOf<User>()
  expectTypeOf(await http.post<User>('/users', { name: 'Ada' })).toEqualTypeOf<User>()
  expectTypeOf(await http.response<User>('/me')).toEqualTypeOf<HttpResponse<User>>()
})

test("a schema gives its output's type", async () => {
  expectTypeOf(await http.get('/me', { schema: zodUser })).toEqualTypeOf<User>()
  expectTypeOf(await http.put('/me', {}, { schema: valibotUser })).toEqualTypeOf<User>()
  expectTypeOf(await http.request({ url: '/me', schema: zodUser })).toEqualTypeOf<User>()
  // @ts-expect-error The schema contradicts the type argument.
  await http.get<string>('/me', { schema: zodUser })
})

test('options carry their type, also through a spread', async () => {
  const me = requestOptions<User>('/me')
  expectTypeOf(await http.request(me)).toEqualTypeOf<User>()
  expectTypeOf(await http.request({ ...me, timeout: '5s' })).toEqualTypeOf<User>()
  expectTypeOf(requestOptions({ url: '/me', schema: zodUser })).toEqualTypeOf<
    RequestOptions<User>
  >()
  expectTypeOf(me).not.toExtend<RequestOptions<string>>()
})

test("an API keeps its endpoints' arguments and types", async () => {
  const api = createApi(http, {
    ping: () => '/ping',
    user: (id: number) => queryOptions<User>({ url: '/users/:id', params: { id } }),
    rename: (name: string) => requestOptions<User>({ url: '/me', method: 'PUT', body: { name } }),
    me: () => ({ url: '/me', schema: zodUser }),
  })
  expectTypeOf(await api.ping()).toBeUnknown()
  expectTypeOf(api.user).toEqualTypeOf<(id: number) => Promise<User>>()
  expectTypeOf(api.rename).toEqualTypeOf<(name: string) => Promise<User>>()
  expectTypeOf(await api.me()).toEqualTypeOf<User>()
  // @ts-expect-error An endpoint is a function.
  createApi(http, { ping: '/ping' })
})

test('`settle` and `isRequestError` narrow', async () => {
  const [user, error] = await settle(http.get<User>('/me'))
  if (error) expectTypeOf(error).toEqualTypeOf<RequestError>()
  else expectTypeOf(user).toEqualTypeOf<User>()
  const caught: unknown = error
  if (isRequestError(caught, 'http')) expectTypeOf(caught.kind).toEqualTypeOf<'http'>()
  // @ts-expect-error There is no such kind.
  isRequestError(caught, 'offline')
})

test("the platform's types fit", async () => {
  globalThis.fetch = createHttp({ fetch }).fetch
  const filter: User = { id: 7 }
  const id = undefined as number | undefined
  await http.get('/users/:id', { params: { id }, query: filter, headers: new Headers() })
  const byInterface = (params: User) => http.get('/users/:id', { params })
  expectTypeOf(byInterface).returns.resolves.toBeUnknown()
  const count: Middleware = (request, next, { attempt }) => {
    expectTypeOf(attempt).toBeNumber()
    return next(request)
  }
  createHttp({ middleware: [count] })
})

test('progress may have no total', async () => {
  await http.get('/file', {
    onDownloadProgress: (progress) =>
      expectTypeOf(progress).toEqualTypeOf<{ loaded: number; total: number | undefined }>(),
  })
})

test('mistakes do not compile', async () => {
  expectTypeOf({ method: 'GET' }).not.toExtend<RequestOptions>()
  // @ts-expect-error The option is misspelt.
  await http.get('/me', { timout: 5 })
  // @ts-expect-error This is no duration.
  await http.get('/me', { timeout: '5 seconds' })
  // @ts-expect-error Only a client's headers can be a function.
  await http.get('/me', { headers: () => ({}) })
  // @ts-expect-error A path segment is no object.
  await http.get('/users/:id', { params: { id: {} } })
  // @ts-expect-error There is no such type.
  await http.get('/me', { responseType: 'xml' })
  // @ts-expect-error This is no Standard Schema.
  await http.get('/me', { schema: JSON.parse })
  // @ts-expect-error A body is no default.
  createHttp({ body: {} })
  // @ts-expect-error Retries are counted.
  createHttp({ retry: true })
  // @ts-expect-error A middleware returns a response.
  createHttp({ middleware: [() => {}] })
})
