import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { serve } from '../../../../test/support/server.ts'
import { connect, content, generated, objectOf, specOf, string } from '../../test/generated.ts'
import { createProject } from '../../test/project.ts'

const YAML = `openapi: 3.0.3
info: { title: Café 🌊, version: 1.0 }
paths:
  /tides:
    get:
      description: |
        Two lines
        of text.
      responses:
        200:
          content:
            application/json:
              schema: { enum: [no, 2024-01-01] }
`
const JSON_TEXT = JSON.stringify(parse(YAML), null, '\t')

const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer)

const SAVED = {
  'as it is': (text) => text,
  'with a BOM': (text) => `\uFEFF${text}`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'in UTF-16': (text) => utf16(`\uFEFF${text}`),
  'in UTF-16 with no BOM': utf16,
  'in big-endian UTF-16': (text) => utf16(`\uFEFF${text}`).swap16(),
  'in UTF-32': (text) => utf32(`\uFEFF${text}`),
}

test.for(Object.entries(SAVED))('YAML and JSON saved %s give the same output', async ([, save]) => {
  const project = createProject({ 'a.yaml': YAML, 'b.yml': save(YAML), 'c.json': save(JSON_TEXT) })
  await project.generate('a.yaml')
  expect(project.read('api.ts')).toMatch(/Café 🌊[^]*"no" \| "2024-01-01"/)
  for (const name of ['b.yml', 'c.json']) {
    await project.generate(name, `${name}.ts`)
    expect(project.read(`${name}.ts`)).toBe(project.read('api.ts'))
  }
})

test('an anchor may be used hundreds of times, and merged', async () => {
  const paths = Array.from({ length: 300 }, (_, n) => `  /p${n}: { get: { <<: *shared } }`)
  const spec = `openapi: 3.1\nx-shared: &shared { tags: [a] }\npaths:\n${paths.join('\n')}\n---\n`
  const { api } = await generated(spec)
  expect(api.getP299()).toEqual({ url: '/p299', tags: ['a'] })
})

test('references reach parameters, bodies, responses, path items and other files', async () => {
  const spec = specOf(
    {
      '/pets/{id}': { $ref: 'paths/one%20pet.yaml' },
      '/again/{id}': { $ref: '#/paths/~1pets~1%7Bid%7D', get: { operationId: 'extra' } },
      'x-note': { $ref: 'nowhere' },
    },
    {
      schemas: { Animal: { $ref: './models.json#/Pet' } },
      parameters: {
        Id: { $ref: '#/components/parameters/Real' },
        Real: { name: 'id', in: 'path' },
      },
      requestBodies: { Pet: { required: true, ...content({ $ref: 'models.json#/Pet' }) } },
    },
  )
  const files = {
    'paths/one pet.yaml': `
parameters: [$ref: '../spec.yaml#/components/parameters/Id']
put:
  requestBody: { $ref: '../spec.yaml#/components/requestBodies/Pet' }
  responses: { 200: { $ref: '../models.json#/Saved' } }`,
    'models.json': {
      Pet: {
        ...objectOf({ owner: { $ref: 'pet-owner.yaml' } }, 'owner'),
        example: { $ref: 'text' },
      },
      Saved: content({ $ref: '#/Pet' }),
    },
    'pet-owner.yaml': objectOf({ name: string, pet: { $ref: 'models.json#/Pet' } }),
  }
  const { api } = await generated(spec, {
    files,
    same: { 'Data<typeof api.putPetsById>': 'api.Animal', [`api.Animal['owner']`]: 'api.PetOwner' },
  })
  expect(Object.keys(api).sort()).toEqual(['extra', 'putAgainById', 'putPetsById'])
  const { sent } = await connect(api)
  const request = await sent('putAgainById', { params: { id: 1 }, body: { owner: {} } })
  expect(request).toMatchObject({ method: 'PUT', url: '/again/1', body: '{"owner":{}}' })
})

const HEAD = 'openapi: 3.1.0\n'
const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)

test.for([
  ['Swagger 1', 'swagger: "1.2"', /^spec:1:1: Swagger 1.2 is not supported/],
  ['a later version', 'openapi: 3.10.0', /^spec:1:1: OpenAPI 3.10.0 is not supported/],
  ['another kind of file', '<html></html>', /^spec:1:1: this is not an OpenAPI document/],
  ['an empty file', '\n', /^spec: the file is empty/],
  ['an empty spec', HEAD, /there are no operations or schemas/],
  ['Latin-1', Buffer.from(`${HEAD}x: café`, 'latin1'), /^spec:2: .* not valid UTF-8/],
  ['a tab', `${HEAD}paths:\n\t/a: {}`, /^spec:3:1: invalid YAML: Tabs/],
  ['a Markdown fence', '```yaml\nopenapi: 3.1.0\n```', /^spec:1:1: .* Markdown fence/],
  ['a no-break space', 'openapi:\u00A03.1.0\npaths: {}', /^spec:1:1: .* no-break space/],
  ['a no-break indent', `${HEAD}paths:\n\u00A0 /a: {}`, /^spec:3:1: .* no-break space/],
  ['two documents', `${HEAD}---\n${HEAD}`, /^spec:2:1: a second YAML document/],
  ['an unknown alias', `${HEAD}paths: *a`, /^spec:2:8: the alias \*a has no anchor/],
  ['a circular alias', `${HEAD}paths: &a { b: *a }`, /^spec:2:16: .* inside its own anchor/],
  ['doubling aliases', `a0: &a0 x\n${doubling.join('\n')}`, /^spec:\d+:\d+: .* ten million/],
  ['a trailing comma', '{\n  "openapi": "3.1.0",\n}', /^spec:3:1: invalid JSON: expected a name/],
  ['cut JSON', '{ "openapi": "3.1.0"', /^spec:1:21: invalid JSON: expected "}"/],
  ['endless nesting', '['.repeat(100_000), /^spec: .*stack/],
  ['a list for its paths', `${HEAD}paths: [a]`, /^spec:2:1: .* found a list.*nothing is left/],
])('%s gets one line, and the old output stays', async ([, spec, message]) => {
  const project = createProject({ spec, 'api.ts': 'old' })
  const { status, stdout, stderr } = await project.generate('spec')
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: [],
    stderr: [expect.stringMatching(/^error: .*$/)],
  })
  expect(stderr[0].slice('error: '.length)).toMatch(message)
  expect(project.read('api.ts')).toBe('old')
})

test('nothing remote is fetched', async () => {
  const { url, requests } = await serve(() => string)
  const project = createProject()
  for (const $ref of [`${url}/a.json#/A`, url.toUpperCase(), url.replace('http:', '')]) {
    project.write('spec.json', specOf({}, { schemas: { A: { $ref } } }))
    const { stderr } = await project.generate('spec.json')
    expect(stderr).toEqual([expect.stringContaining(`"${$ref}" is remote`)])
  }
  const { stderr } = await project.run('generate', url, '--out', project.path('api.ts'))
  expect(stderr).toEqual([expect.stringContaining('nothing is downloaded')])
  expect(requests).toEqual([])
})

test('a chain of thousands of schemas is no deeper than one', async () => {
  const link = (n: number) => ({ $ref: `#/components/schemas/S${n}` })
  const schemas = Array.from({ length: 5000 }, (_, n) => [`S${n}`, objectOf({ next: link(n + 1) })])
  const last = objectOf({ id: { readOnly: true } })
  const spec = specOf(
    { '/a': { post: { requestBody: content(link(0)) } } },
    { schemas: { ...Object.fromEntries(schemas), S5000: last } },
  )
  const project = createProject({ 'spec.json': spec })
  await project.generate('spec.json')
  expect(project.read('api.ts')).toContain('next?: S5000Input;')
})
