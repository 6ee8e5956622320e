import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  binary,
  connect,
  content,
  generated,
  listOf,
  objectOf,
  ref,
  specOf,
  string,
} from '../../test/generated.ts'
import { SERIALIZERS } from './serializers.ts'

async function urlsByName(ids: [path: string, id?: string | number][]) {
  const paths = ids.map(([path, operationId]) => [path, { get: { operationId } }])
  const { api } = await generated(specOf(Object.fromEntries(paths)))
  return Object.fromEntries(Object.keys(api).map((name) => [name, api[name]({}).url]))
}

test('an id that is not a usable name becomes one', async () => {
  expect(
    await urlsByName([
      ['/1', 'list_pets'],
      ['/2', 'pets/list-all'],
      ['/3', 'API.Get user'],
      ['/4', '2fa'],
      ['/5', 'delete'],
      ['/6', 'queryOptions'],
      ['/7', 'größe ändern'],
      ['/8', '***'],
      ['/9', 404],
      ['/users/{id}/posts'],
      ['/'],
    ]),
  ).toEqual({
    list_pets: '/1',
    petsListAll: '/2',
    apiGetUser: '/3',
    operation2fa: '/4',
    deleteOperation: '/5',
    queryOptionsOperation: '/6',
    größeÄndern: '/7',
    get8: '/8',
    operation404: '/9',
    getUsersByIdPosts: '/users/:id/posts',
    getRoot: '/',
  })
})

test('names that collide are told apart the same way in any order', async () => {
  const ids = [
    ['/cats', 'list'],
    ['/dogs', 'list'],
    ['/a', 'get-pet'],
    ['/b', 'getPet'],
    ['/x-y'],
    ['/x/y'],
  ]
  const expected = {
    listGetCats: '/cats',
    listGetDogs: '/dogs',
    getPetGetA: '/a',
    getPet: '/b',
    getXY: '/x-y',
    getXY2: '/x/y',
  }
  expect(await urlsByName(ids)).toEqual(expected)
  expect(await urlsByName(ids.toReversed())).toEqual(expected)
})

test('any word that the file itself uses can name an operation and a schema', async () => {
  const own = Object.values(SERIALIZERS)
    .join()
    .match(/[a-z_]\w*/gi)
  const others = `queryOptions requestOptions UrlQueryOptions RequestOptions ArrayBuffer ArrayBufferView
    ReadableStream Uint8Array Promise Date Error then __proto__ constructor await default eval
    WriteArgs params query headers body`
  const words = [...new Set([...own, ...others.split(/\s+/)])]
  const list = listOf(string)
  const write = {
    operationId: 'write',
    parameters: ['path', 'query', 'header'].map((place) => ({
      name: 'v',
      in: place,
      explode: false,
      schema: list,
    })),
    requestBody: content(
      objectOf({ file: binary, free: { type: 'object' } }),
      'multipart/form-data',
    ),
  }
  const paths = words.map((word) => [`/${word}`, { get: { operationId: word } }])
  const upload = { requestBody: content(binary, 'image/png') }
  const { api } = await generated(
    specOf(
      { ...Object.fromEntries(paths), '/w/{v}': { post: write, put: upload } },
      { schemas: Object.fromEntries(words.map((word) => [word, string])) },
    ),
    { same: { '[api.BlobSchema, api.Error, api.WriteArgs]': '[string, string, string]' } },
  )
  expect(Object.keys(api)).toHaveLength(words.length + 2)
  const { sent } = await connect(api)
  const v = { v: ['a', 'b'] }
  const { url } = await sent('write', {
    params: v,
    query: v,
    headers: v,
    body: { file: new Blob() },
  })
  expect(url).toBe('/w/a,b?v=a,b')
})

test('summaries and deprecations become doc comments', async () => {
  const old = { description: 'Use q.', deprecated: true }
  const get = {
    summary: 'Finds pets.',
    description: 'Newest first.\nAt most ten.',
    deprecated: true,
    parameters: [{ name: 'name', in: 'query', schema: string, ...old }],
  }
  const { code } = await generated(
    specOf({ '/pets': { get } }, { schemas: { Pet: objectOf({ nick: { ...string, ...old } }) } }),
  )
  expect(code).toContain(`/**
 * Finds pets.
 *
 * Newest first.
 * At most ten.
 *
 * \`GET /pets\`
 * @deprecated
 */
export function getPets(`)
  expect(code).toMatch(/Use q\.\n +\* @deprecated\n +\*\/\n +name\?/)
  expect(code).toMatch(/Use q\.\n +\* @deprecated\n +\*\/\n +nick\?/)
})

test('no text escapes its comment or its string', async () => {
  const pieces = ['*/', '/*', '*', '/', '`', '${x}', '"', "'", '\\', '\n', '\r', '\u2028', '\u2029']
  const more = ['\0', '\u202e', '\ud800', '@ts-expect-error', '$&', '%', '#', ' ', 'throw 1;', '😀']
  const text = fc.string({ unit: fc.constantFrom(...pieces, ...more), minLength: 1, maxLength: 6 })
  const mixtures = await fc.sample(text, { seed: 1, numRuns: 120 })
  const texts = [...new Set([...pieces, ...more, ...mixtures])]

  const schemas = texts.map((each) => {
    const prose = { title: each, description: each, format: each, default: each }
    return [each, { ...objectOf({ [each]: { enum: [each, { [each]: 1 }], ...prose } }), ...prose }]
  })
  const paths = texts.map((each, index) => {
    const get = {
      operationId: `op${index}`,
      summary: each,
      description: each,
      tags: [each],
      parameters: [
        { name: each, in: 'query', description: each, explode: false, schema: listOf(string) },
      ],
    }
    const form = { schema: ref('Form'), encoding: { [each]: { contentType: each } } }
    const post = { operationId: each, requestBody: { content: { 'multipart/form-data': form } } }
    const put = { requestBody: { description: each, ...content(string, `text/${each}`) } }
    return [`/${index}/${each.replaceAll('{', '')}`, { get, post, put }]
  })
  const spec = {
    ...specOf(Object.fromEntries(paths), { schemas: { ...Object.fromEntries(schemas), Form: {} } }),
    info: { title: texts.join('') },
  }
  const { api, code } = await generated(spec)

  expect(code).not.toMatch(/[\0\r\u2028\u2029\u202e\p{Cs}]/u)
  expect(Object.keys(api)).toHaveLength(texts.length * 3)
  expect(texts.map((_, index) => api[`op${index}`]().tags[0])).toEqual(texts)
})
