import { expect, test } from 'vitest'
import { generated, integer, objectOf, ref, specOf, string } from '../../test/generated.ts'

const child = (parent: string, field: string) => ({
  allOf: [ref(parent), objectOf({ [field]: integer }, field)],
})
const parentOf = (discriminator: unknown, kind: object = string) => ({
  ...objectOf({ kind, name: string }, 'kind'),
  discriminator,
})

test('a parent with a mapping is the union of its descendants, which narrow', async () => {
  const mapping = { cat: ref('Cat').$ref, dog: 'Dog', pup: 'Puppy', fish: 'Fish' }
  const schemas = {
    Pet: parentOf({ propertyName: 'kind', mapping }),
    Cat: child('Pet', 'lives'),
    Dog: child('Pet', 'tricks'),
    Puppy: child('Dog', 'weeks'),
    Lizard: child('Pet', 'scales'),
    Fish: objectOf({ fins: integer }),
    NamedPet: { allOf: [ref('Pet')], required: ['name'] },
    Some: { oneOf: [ref('Cat'), ref('Puppy')], discriminator: { propertyName: 'kind' } },
  }
  const { warnings } = await generated(specOf({}, { schemas }), {
    same: {
      [`api.Pet['kind']`]: `'cat' | 'dog' | 'pup' | 'fish' | 'Lizard'`,
      [`api.NamedPet['kind']`]: `api.Pet['kind']`,
      [`api.Dog['kind']`]: `'dog' | 'pup'`,
      [`api.Some['kind']`]: `'cat' | 'pup'`,
      'api.Puppy': `{ kind: 'pup'; name?: string; tricks: number; weeks: number }`,
    },
    usage: `export const count = (pet: api.Pet): number => (pet.kind === 'cat' ? pet.lives : 0)`,
  })
  expect(warnings).toEqual([])
})

test('the values of an enum that select no child are left for the parent', async () => {
  const schemas = {
    Pet: parentOf({ propertyName: 'kind', mapping: { cat: 'Cat' } }, { enum: ['cat', 'other'] }),
    Cat: child('Pet', 'lives'),
  }
  const { warnings } = await generated(specOf({}, { schemas }), {
    same: {
      'api.Pet': `{ kind: 'other'; name?: string } | { kind: 'cat'; name?: string; lives: number }`,
    },
  })
  expect(warnings).toEqual([])
})

test("Swagger's discriminator selects by a schema's name, or by its extension", async () => {
  const allOf = [{ $ref: '#/definitions/Pet' }]
  const definitions = {
    Pet: parentOf('kind'),
    Cat: { allOf },
    Dog: { allOf, 'x-ms-discriminator-value': 'dog' },
  }
  const { warnings } = await generated(
    { swagger: '2.0', definitions },
    { same: { [`api.Pet['kind']`]: `'Pet' | 'Cat' | 'dog'` } },
  )
  expect(warnings).toEqual([])
})
