import { expect, test } from 'vitest'
import {
  binary,
  connect,
  content,
  formOf,
  generated,
  integer,
  listOf,
  objectOf,
  ref,
  specOf,
  string,
} from '../../test/generated.ts'

const MULTIPART = 'multipart/form-data'
const file = new File(['A'], 'a.txt')

test("a path in a router's syntax takes its declared parameter", async () => {
  const routes = {
    express: ['/a/:id/:all', 'id', '/a/7/%3Aall'],
    rails: ['/b/:id(.:format)', 'id', '/b/7'],
    flask: ['/c/<int:id>', 'id', '/c/7'],
    spring: ['/d/{id:\\d{1,3}}/x', 'id', '/d/7/x'],
    cased: ['/e/{Id}', 'Id', '/e/7'],
    optional: ['/f/{id:int?}?v=1', 'id:int?', '/f/7?v=1'],
    rest: ['/g/{*id}', '*id', '/g/7'],
  }
  const entries = Object.entries(routes)
  const parameters = [{ name: 'id', in: 'path', schema: integer }]
  const paths = entries.map(([operationId, [path]]) => [path, { get: { operationId, parameters } }])
  const claims = entries.map(([name, [, key]]) => [
    `Parameters<typeof api.${name}>[0]`,
    `{ params: { '${key}': number } }`,
  ])
  const { api, warnings } = await generated(specOf(Object.fromEntries(paths)), {
    same: Object.fromEntries(claims),
  })
  expect(warnings.filter((line) => line.includes('%2F'))).toEqual([
    expect.stringContaining('"*id"'),
  ])
  const { sent } = await connect(api)
  for (const [name, [, key, url]] of entries) {
    expect((await sent(name, { params: { [key]: 7 } })).url).toBe(url)
  }
})

test('the values of an enum take the type that the schema names', async () => {
  const schemas = {
    Roles: { ...listOf(string), enum: ['a', 'b'] },
    Pair: { ...listOf(integer), enum: [[1, 2]] },
    Level: { ...integer, enum: ['1', '-2'] },
    Yes: { type: 'boolean', enum: ['true'] },
  }
  const { warnings } = await generated(specOf({}, { schemas }), {
    same: { '[api.Roles, api.Pair, api.Level, api.Yes]': `[('a' | 'b')[], [1, 2], 1 | -2, true]` },
  })
  expect(warnings).toEqual([expect.stringContaining('those of its "items"')])
})

test('a file in the query is sent in a multipart body', async () => {
  const parameters = [
    { name: 'files', in: 'query', required: true, schema: listOf(binary) },
    { name: 'tag', in: 'query', schema: string },
  ]
  const put = { parameters, requestBody: content(objectOf({ note: string }), MULTIPART) }
  const { api } = await generated(specOf({ '/a': { post: { parameters }, put } }), {
    same: {
      [`api.PostAArgs['body']`]: '{ files: Blob[] }',
      [`api.PutAArgs['body']`]: '{ files: Blob[]; note?: string }',
    },
  })
  const { sent } = await connect(api)
  for (const name of ['postA', 'putA']) {
    const request = await sent(name, { query: { tag: 't' }, body: { files: [file, file] } })
    expect(request.url).toBe('/a?tag=t')
    expect((await formOf(request)).getAll('files').map((part) => part.name)).toEqual([
      'a.txt',
      'a.txt',
    ])
  }
})

test("a file that Swagger has as a body beside a form is one of the form's fields", async () => {
  const parameters = [
    { name: 'file', in: 'body', required: true, schema: binary },
    { name: 'note', in: 'formData', type: 'string' },
  ]
  const { api } = await generated(
    { swagger: '2.0', paths: { '/a': { post: { parameters } } } },
    {
      same: { [`api.PostAArgs['body']`]: '{ file: Blob; note?: string }' },
    },
  )
  const { sent } = await connect(api)
  const form = await formOf(await sent('postA', { body: { file, note: 'n' } }))
  expect([await form.get('file').text(), form.get('note')]).toEqual(['A', 'n'])
})

test('a file inside an object of a multipart form is a part of its own', async () => {
  const form = content(ref('Signup'), MULTIPART).content
  const post = { requestBody: { required: true, content: form } }
  const put = { requestBody: { content: { ...content(ref('Signup')).content, ...form } } }
  const schemas = {
    Signup: objectOf({ user: ref('User') }),
    User: objectOf({ name: string, photos: listOf(ref('Photo')) }),
    Photo: objectOf({ image: binary }),
  }
  const { api } = await generated(specOf({ '/a': { post, put } }, { schemas }), {
    usage: `const body = { user: { photos: [{ image: new Blob() }] } }
api.postA({ body })
api.putA({ body })`,
  })
  const { sent } = await connect(api)
  for (const name of ['postA', 'putA']) {
    const parts = await formOf(
      await sent(name, { body: { user: { name: 'n', photos: [{ image: file }] } } }),
    )
    expect(parts.get('user[name]')).toBe('n')
    expect(await parts.get('user[photos][0][image]').text()).toBe('A')
  }
  const plain = await formOf(await sent('postA', { body: { user: { name: 'n' } } }))
  expect(plain.get('user')).toBe('{"name":"n"}')
  expect((await sent('putA', { body: { user: { name: 'n' } } })).body).toBe('{"user":{"name":"n"}}')
})

test('bytes of any media type are a Blob, and Base64 in JSON is a string', async () => {
  const bytes = { ...string, format: 'byte' }
  const get = { responses: { 200: content(bytes, '*/*') } }
  const post = { responses: { 200: content(bytes) } }
  const { api } = await generated(specOf({ '/a': { get, post } }), {
    same: { '[Data<typeof api.getA>, Data<typeof api.postA>]': '[Blob, string]' },
  })
  const { bound } = await connect(api)
  expect(await bound.getA()).toBeInstanceOf(Blob)
})
