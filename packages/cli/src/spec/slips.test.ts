import { expect, test } from 'vitest'
import {
  connect,
  content,
  generated,
  integer,
  objectOf,
  ref,
  specOf,
  string,
} from '../../test/generated.ts'
import { createProject } from '../../test/project.ts'

const HEAD = 'openapi: 3.1.0\n'
const inGet = (text: string) => `${HEAD}paths:\n  /a:\n    get:\n      ${text}\n`
const inSchemas = (text: string) => `${HEAD}components:\n  schemas:\n    ${text}\n`

test.for([
  ['a method in capitals', `${HEAD}paths: { /a: { GET: {} } }`, /^spec:2:16: .* lower case/],
  ['an unknown method', `${HEAD}paths: { /a: { get: {}, query: {} } }`, /"query" is left out/],
  ['a repeated key', inGet('tags: []\n      tags: []'), /^spec:6:7: "tags" is given twice/],
  ['a repeated name', '{"openapi":"3.1","paths":{"/a":{"get":{},"get":{}}}}', /^spec:1:42: "get"/],
  [
    'a broken reference in a failure',
    inGet('responses: { 404: { $ref: "#/components/responses/Gone" } }'),
    /^spec:5:27: .*"#\/components\/responses\/Gone" is broken.*at paths."\/a".get.responses.404/,
  ],
  [
    'a broken reference in JSON',
    specOf({ '/a': { get: { parameters: [{ $ref: '#/constructor' }] } } }),
    /^spec:12:13: .* there is no "constructor"/,
  ],
  [
    'a broken reference under a property named as a keyword',
    inSchemas('A: { not: { properties: { default: { $ref: "#/no" } } } }'),
    /"#\/no" is broken/,
  ],
  ['an unquoted reference', inSchemas('A:\n      $ref: #/a'), /^spec:5:7: .* in quotes/],
  ['a missing file', inSchemas('A: { $ref: no.yaml }'), /^spec:4:10: .* no file no.yaml/],
  ['a slip in another file', inSchemas('A: { $ref: bad.yaml }'), /^bad.yaml:1:1: .* found "int"/],
  ['a file that is not YAML', inSchemas('A: { $ref: cut.yaml }'), /cut.yaml:1:\d+: invalid YAML/],
  ['a circle', inSchemas('A: { $ref: "#/components/schemas/A" }'), /^spec:4:10: .* in a circle/],
  [
    'a union of itself',
    inSchemas('A: { oneOf: [$ref: "#/components/schemas/A"] }'),
    /^spec:4:5: the schema refers to itself/,
  ],
  ['a stray required name', inSchemas('A: { properties: { a: {} }, required: [b] }'), /"b" is/],
  [
    'a map that holds itself',
    inSchemas(
      'A: { properties: { a: { properties: { $ref: "#/components/schemas/A/properties" } } } }',
    ),
    /holds itself/,
  ],
  ['a dynamic reference', inSchemas('A: { $dynamicRef: "#a" }'), /is not followed/],
  ['a path with a host', `${HEAD}paths: { //a: { get: {} } }`, /must begin with one slash/],
  ['a nameless parameter', inGet('parameters: [in: query]'), /^spec:5:20: .* no "name"/],
  ['a misplaced style', inGet('parameters: [{ name: a, in: query, style: label }]'), /one of form/],
  [
    'a bad header',
    inGet('parameters: [{ name: "a\\nb", in: header }]'),
    /"a b" cannot be the name/,
  ],
  ['an optional cookie', inGet('parameters: [{ name: a, in: cookie }]'), /^GET \/a: The cookie/],
  [
    'a stream that is not described',
    inGet('parameters: [{ name: stream, in: query, schema: { default: true } }]'),
    /"stream" is on by default/,
  ],
  ['a WebSocket', inGet('responses: { 101: {} }'), /cannot switch protocols/],
])('%s costs one warning, on every run', async ([, spec, message]) => {
  const project = createProject({ spec, 'bad.yaml': 'type: int', 'cut.yaml': 'a: [' })
  const first = await project.generate('spec')
  expect(first).toMatchObject({ status: 0, stderr: [expect.stringMatching(/^warning: .*$/)] })
  expect(first.stderr[0].slice('warning: '.length)).toMatch(message)
  expect(await project.generate('spec', 'api.ts', '--check')).toMatchObject({
    status: 0,
    stderr: first.stderr,
  })
})

test('a slip is unknown, and what is around it keeps its type', async () => {
  const properties = {
    a: ref('Gone'),
    b: { type: 'int' },
    c: 'string',
    e: { enum: 'x' },
    d: integer,
  }
  const post = { requestBody: { $ref: '#/no' }, responses: { 200: content(ref('Box')) } }
  const { api } = await generated(
    specOf(
      { '/a': { post } },
      { schemas: { Box: objectOf(properties, 'd', 'f'), Loop: { allOf: [ref('Loop')] } } },
    ),
    {
      same: {
        'Data<typeof api.postA>':
          '{ a?: unknown; b?: unknown; c?: unknown; e?: unknown; d: number; f?: unknown }',
        [`[api.PostAArgs['body'], api.Loop]`]: '[unknown, unknown]',
      },
    },
  )
  const { sent } = await connect(api)
  expect((await sent('postA', { body: { n: 1 } })).body).toBe('{"n":1}')
})

test('a slip whose meaning is plain is read as it was meant', async () => {
  const parameters = [
    { name: 'q', in: 'path', schema: string },
    { name: 'n', in: 'query', required: 'true', type: 'integer' },
    { name: 'note', in: 'body', schema: objectOf({ text: string }) },
  ]
  const { api } = await generated(
    specOf({ 'a?v=1&find={q}{&page}': { POST: { operationId: 'write', parameters } } }),
    {
      same: {
        [`api.WriteArgs['query']`]:
          '{ n: number; find: string; page?: string | number | undefined }',
      },
    },
  )
  const { sent } = await connect(api)
  expect(await sent('write', { query: { n: 2, find: 'x', page: 3 }, body: {} })).toMatchObject({
    method: 'POST',
    url: '/a?v=1&n=2&find=x&page=3',
    body: '{}',
  })
})

test('many warnings of one kind are summed up in one line', async () => {
  const paths = Array.from({ length: 176 }, (_, n) => [
    `/p${n}`,
    { get: { requestBody: content(string), responses: { 200: content(ref(`Gone${n}`)) } } },
  ])
  const { stderr } = await createProject({ spec: specOf(Object.fromEntries(paths)) }).generate(
    'spec',
  )
  expect(stderr).toEqual([
    expect.stringMatching(/Gone0" is broken.*and 175 more of this kind: spec:\d+/),
    expect.stringMatching(/^warning: GET \/p0: The body.*and 175 more of this kind: GET \/p1, /),
  ])
})

test('a reference may stand for a whole map or list', async () => {
  const part = (name: string) => ({ $ref: `parts.yaml#/${name}` })
  const shirt = {
    properties: { ...part('sizes'), fit: { enum: part('fits') } },
    required: part('needed'),
  }
  const { warnings } = await generated(
    specOf({ '/a': { get: { parameters: part('paging') } } }, { schemas: { Shirt: shirt } }),
    {
      files: {
        'parts.yaml': `
sizes: { chest: { $ref: '#/Length' } }
Length: { type: number }
fits: [slim, wide]
needed: [chest]
paging: [{ name: page, in: query, required: true, schema: { type: integer } }]`,
      },
      same: {
        'api.Shirt': `{ chest: number; fit?: 'slim' | 'wide' }`,
        'api.GetAArgs': '{ query: { page: number } }',
      },
    },
  )
  expect(warnings).toEqual([])
})
