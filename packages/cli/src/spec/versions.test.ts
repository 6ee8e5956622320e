import { createClient } from '@tidewell/core'
import { expect, test } from 'vitest'
import {
  connect,
  content,
  formOf,
  generated,
  integer,
  listOf,
  objectOf,
  specOf,
  string,
} from '../../test/generated.ts'
import { createProject } from '../../test/project.ts'

const swaggerOf = (paths: object, rest: object = {}) => ({ swagger: '2.0', paths, ...rest })
const list = (name: string, place: string, collectionFormat?: string) => ({
  name,
  in: place,
  ...listOf(integer),
  collectionFormat,
})

test("Swagger's lists are joined by their collectionFormat, wherever they are", async () => {
  const formats = [undefined, 'ssv', 'tsv', 'pipes', 'multi']
  const parameters = [
    list('p', 'path', 'pipes'),
    list('h', 'header', 'ssv'),
    ...formats.flatMap((format) =>
      ['query', 'formData'].map((place) => list(format ?? 'csv', place, format)),
    ),
  ]
  const { api, warnings } = await generated(
    swaggerOf({ '/{p}': { post: { operationId: 'write', parameters } } }),
  )
  const values = Object.fromEntries(formats.map((format) => [format ?? 'csv', [1, 2]]))
  const text = 'csv=1,2&ssv=1%202&tsv=1%092&pipes=1%7C2&multi=1&multi=2'
  const { sent } = await connect(api)
  const args = { params: { p: [1, 2] }, headers: { h: [1, 2] }, query: values, body: values }
  expect(await sent('write', args)).toMatchObject({
    url: `/1%7C2?${text}`,
    headers: { h: '1 2', 'content-type': 'application/x-www-form-urlencoded' },
    body: text,
  })
  expect(warnings).toEqual([])
})

test("Swagger's form joins shared, inherited and own fields, and carries files", async () => {
  const field = (name: string, rest: object) => ({ name, in: 'formData', ...rest })
  const own = [{ $ref: '#/parameters/Photo' }, field('more', listOf({ type: 'file' }))]
  const item = {
    post: { parameters: own },
    parameters: [field('fit', { ...string, enum: ['slim'] })],
  }
  const shared = { Photo: field('photo', { type: 'file', required: true }) }
  const { api } = await generated(
    swaggerOf({ '/a': item }, { consumes: ['application/json'], parameters: shared }),
    {
      same: { 'api.PostAArgs': `{ body: { fit?: 'slim'; photo: Blob; more?: Blob[] } }` },
    },
  )
  const { sent } = await connect(api)
  const [a, b, c] = ['a', 'b', 'c'].map((name) => new File([name], name))
  const form = await formOf(await sent('postA', { body: { fit: 'slim', photo: a, more: [b, c] } }))
  expect([...form].map(([name, part]) => `${name} ${part.name ?? part}`)).toEqual([
    'fit slim',
    'photo a',
    'more b',
    'more c',
  ])
})

test("Swagger's bodies and responses take the operation's media types over the document's", async () => {
  const pet = { $ref: '#/definitions/main.Pet' }
  const paths = {
    '/pets': {
      post: {
        parameters: [{ $ref: 'shared.yaml#/Body' }],
        responses: { 200: { schema: pet }, 201: {}, 404: { $ref: '#/responses/Gone' } },
      },
      put: {
        consumes: ['application/x-tar'],
        produces: ['text/plain'],
        parameters: [{ name: 'tar', in: 'body', schema: { ...string, format: 'binary' } }],
        responses: { 200: { schema: string }, 404: { $ref: '#/responses/Gone' } },
      },
      get: { produces: ['application/x-tar'], responses: { 200: {} } },
      delete: { responses: { 200: {} } },
    },
  }
  const { api } = await generated(
    swaggerOf(paths, {
      consumes: ['application/json'],
      produces: ['application/json'],
      responses: { Gone: { schema: objectOf({ why: string }, 'why') } },
      definitions: { 'main.Pet': objectOf({ name: { ...string, 'x-nullable': true } }, 'name') },
    }),
    {
      files: {
        'shared.yaml': `Body: { name: b, in: body, required: true, schema: { $ref: 'spec.yaml#/definitions/main.Pet' } }`,
      },
      same: {
        'api.PostPetsArgs': '{ body: { name: string | null } }',
        'Data<typeof api.postPets>': 'api.MainPet | null',
        'api.PutPetsError': '{ why: string }',
        '[Data<typeof api.getPets>, Data<typeof api.deletePets>]': '[Blob, unknown]',
      },
    },
  )
  const { sent } = await connect(api)
  expect((await sent('postPets', { body: { name: null } })).body).toBe('{"name":null}')
  expect((await sent('putPets', { body: new Blob(['A']) })).headers['content-type']).toBe(
    'application/x-tar',
  )
  expect(api.putPets().responseType).toBe('text')
})

test('a slip in a Swagger file is reported at its own line', async () => {
  const spec = `swagger: 2.0\npaths:\n  /a:\n    get:\n      responses:\n        200:\n          schema: { type: int }`
  const { stderr } = await createProject({ spec }).generate('spec')
  expect(stderr).toEqual([expect.stringMatching(/^warning: spec:7:21: .* found "int"/)])
})

test("OpenAPI 3.2's QUERY is a query with a body, and other methods and whole query strings are sent", async () => {
  const whole = (type: string) => ({
    parameters: [{ name: 'all', in: 'querystring', ...content(objectOf({ a: integer }), type) }],
  })
  const paths = {
    '/a': {
      query: {
        requestBody: { required: true, ...content(objectOf({ q: string })) },
        responses: {
          200: { content: { 'application/json': { $ref: '#/components/mediaTypes/Count' } } },
        },
      },
      additionalOperations: { PURGE: {} },
    },
    '/form': { get: whole('application/x-www-form-urlencoded') },
    '/json': { get: whole('application/json') },
  }
  const { api, warnings } = await generated(
    { ...specOf(paths, { mediaTypes: { Count: { schema: integer } } }), openapi: '3.2.0' },
    { same: { 'Data<typeof api.queryA>': 'number' } },
  )
  const { url, requests, sent } = await connect(api)
  const client = createClient({ baseUrl: url, staleTime: Infinity })
  for (const q of ['x', 'x', 'y']) await client.query(api.queryA({ body: { q } }))
  expect(requests.map(({ method, body }) => method + body)).toEqual([
    'QUERY{"q":"x"}',
    'QUERY{"q":"y"}',
  ])
  expect((await sent('purgeA')).method).toBe('PURGE')
  expect((await sent('getForm', { query: { a: 1 } })).url).toBe('/form?a=1')
  expect((await sent('getJson', { query: { a: 1 } })).url).toBe('/json?%7B%22a%22%3A1%7D')
  expect([(await sent('getJson')).url, warnings]).toEqual(['/json', []])
})
