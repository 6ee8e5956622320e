import { expect, test } from 'vitest'
import {
  content,
  generated,
  integer,
  listOf,
  objectOf,
  ref,
  specOf,
  string,
} from '../../test/generated.ts'

async function expectTypes(schemas: object, same: Record<string, string>, usage?: string) {
  const { code } = await generated(specOf({}, { schemas }), { same, usage })
  expect(code).not.toContain('import')
}

test('both ways of allowing null work, on any kind of schema', () =>
  expectTypes(
    {
      A: { ...string, nullable: true },
      B: { type: ['integer', 'null'] },
      C: { enum: ['a', 'b'], nullable: true },
      D: { allOf: [ref('Box')], nullable: true },
      E: { anyOf: [ref('Box'), { type: 'null' }] },
      F: { ...ref('Box'), nullable: true },
      G: { const: null },
      Box: objectOf({ n: integer }, 'n'),
    },
    {
      'api.A': 'string | null',
      'api.B': 'number | null',
      'api.C': `'a' | 'b' | null`,
      '[api.D, api.E, api.F]': '[api.Box | null, api.Box | null, api.Box | null]',
      'api.G': 'null',
    },
  ))

test('arrays, tuples and maps keep their shape', () =>
  expectTypes(
    {
      Grid: listOf(listOf(integer)),
      Wrapped: listOf({ allOf: [listOf(integer)] }),
      Pairs: listOf({ prefixItems: [string, integer] }),
      Mixed: listOf({ oneOf: [string, integer] }),
      Free: { type: 'object' },
      Counts: { ...objectOf({ unit: string }), additionalProperties: integer },
      Codes: { type: 'string', enum: [404, 'x'] },
      Labels: { type: 'string', oneOf: [{ const: 'a' }, { const: 'b' }] },
    },
    {
      '[api.Grid, api.Wrapped]': '[number[][], number[][]]',
      'api.Pairs': '[string, number][]',
      'api.Mixed': '(string | number)[]',
      'api.Free': 'Record<string, unknown>',
      'api.Codes': `'404' | 'x'`,
      'api.Labels': `'a' | 'b'`,
    },
    `;({ unit: 'kg', apples: 2 }) satisfies api.Counts`,
  ))

test('a property with a default is still optional', () =>
  expectTypes({ A: objectOf({ n: { ...integer, default: 1 } }) }, { 'api.A': '{ n?: number }' }))

test('a schema can require what it inherits', () =>
  expectTypes(
    {
      Base: objectOf({ a: string, b: integer }),
      Beside: { allOf: [ref('Base')], required: ['a'] },
      Member: { allOf: [ref('Base'), { required: ['a'] }] },
      Either: {
        ...objectOf({ a: string, b: integer }),
        anyOf: [{ required: ['a'] }, { required: ['b'] }],
      },
    },
    {
      'api.Beside': '{ a: string; b?: number }',
      'api.Member': '{ a: string; b?: number }',
      'api.Either': '{ a: string; b?: number } | { a?: string; b: number }',
    },
  ))

test('schemas may be recursive', () =>
  expectTypes(
    {
      Tree: objectOf({
        children: listOf(ref('Tree')),
        up: { allOf: [ref('Tree')], required: ['up'] },
      }),
      Json: { oneOf: [string, listOf(ref('Json')), { additionalProperties: ref('Json') }] },
      Hen: objectOf({ egg: ref('Egg') }, 'egg'),
      Egg: objectOf({ hen: ref('Hen') }, 'hen'),
    },
    { [`api.Hen['egg']['hen']`]: 'api.Hen' },
    `;[{ a: ['x'] }] satisfies api.Json
    // @ts-expect-error: a number is not among its members
    ;[{ a: [1] }] satisfies api.Json`,
  ))

test('a discriminator narrows a union whose members extend it', () =>
  expectTypes(
    {
      Pet: {
        ...objectOf({ kind: string, name: string }, 'kind', 'name'),
        oneOf: [ref('Cat'), ref('Dog'), ref('fish-1')],
        discriminator: {
          propertyName: 'kind',
          mapping: { cat: ref('Cat').$ref, dog: 'Dog', pup: 'Dog' },
        },
      },
      Cat: { allOf: [ref('Pet'), objectOf({ lives: integer }, 'lives')] },
      Dog: { allOf: [ref('Pet'), objectOf({ tricks: integer }, 'tricks')] },
      'fish-1': objectOf({ fins: integer }),
    },
    {
      [`api.Pet['kind']`]: `'cat' | 'dog' | 'pup' | 'fish-1'`,
      [`Extract<api.Pet, { kind: 'cat' }>['lives']`]: 'number',
      'api.Cat': '{ kind: string; name: string; lives: number }',
    },
  ))

test("a discriminator leaves a member's own value alone", () =>
  expectTypes(
    {
      Shape: { oneOf: [ref('Dot')], discriminator: { propertyName: 'kind' } },
      Dot: objectOf({ kind: { const: 'dot' } }, 'kind'),
    },
    { 'api.Shape': `{ kind: 'dot' }` },
  ))

test('readOnly properties are not sent, and writeOnly ones are not received', async () => {
  const user = objectOf(
    { id: ref('Id'), name: string, password: { ...string, writeOnly: true }, team: ref('Team') },
    'id',
    'name',
    'password',
  )
  const schemas = {
    Id: { ...integer, readOnly: true },
    User: user,
    Team: objectOf({ members: listOf(ref('User')), colour: ref('Colour') }),
    Colour: string,
  }
  const post = { requestBody: content(ref('Team')), responses: { 200: content(ref('Team')) } }
  const { code } = await generated(specOf({ '/teams': { post } }, { schemas }), {
    same: {
      'keyof api.User': `'id' | 'name' | 'team'`,
      'keyof api.UserInput': `'name' | 'password' | 'team'`,
      'Data<typeof api.postTeams>': 'api.Team',
    },
    usage: `api.postTeams({ body: { members: [{ name: 'a', password: 'b' }] } })
    // @ts-expect-error: the password is required
    api.postTeams({ body: { members: [{ name: 'a' }] } })`,
  })
  expect(code).not.toContain('ColourInput')
})

test('a reference may point inside another schema', () =>
  expectTypes(
    {
      A: { ...objectOf({ 'a/b %': integer }), $defs: { d: { $anchor: 'named', ...string } } },
      B: { $ref: '#/components/schemas/A/properties/a~1b%20%25' },
      C: objectOf(
        { d: { $ref: '#/components/schemas/A/$defs/d' }, e: { $ref: '#named' } },
        'd',
        'e',
      ),
    },
    { 'keyof api.A': `'a/b %'`, 'api.B': 'number', 'api.C': '{ d: string; e: string }' },
  ))

test('a property may be named as a keyword is', () =>
  expectTypes(
    {
      A: objectOf({
        $ref: string,
        properties: string,
        ['__proto__']: string,
        1: string,
        名: string,
      }),
    },
    { 'keyof api.A': `'$ref' | 'properties' | '__proto__' | '1' | '名'` },
  ))
