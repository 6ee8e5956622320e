import { expect, test } from 'vitest'
import {
  binary,
  connect,
  content,
  formOf,
  generated,
  listOf,
  objectOf,
  ref,
  specOf,
  string,
} from '../../test/generated.ts'

const MULTIPART = 'multipart/form-data'
const file = new File(['A'], 'a.txt')

const offering = (schemas: Record<string, object>) => ({
  operationId: 'write',
  requestBody: {
    required: true,
    content: Object.fromEntries(
      Object.entries(schemas).map(([type, schema]) => [type, { schema }]),
    ),
  },
})

test('JSON and a multipart form beside it can both be sent', async () => {
  const post = offering({
    'application/json': objectOf({ link: string }, 'link'),
    [MULTIPART]: objectOf({ photo: { ...string, contentEncoding: 'binary' }, crop: string }),
  })
  const { api } = await generated(specOf({ '/a': { post } }), {
    same: { [`api.WriteArgs['body']`]: '{ link: string } | { photo?: Blob; crop?: string }' },
  })
  const { sent } = await connect(api)
  expect((await sent('write', { body: { link: 'x' } })).body).toBe('{"link":"x"}')
  expect((await formOf(await sent('write', { body: { photo: file } }))).get('photo').name).toBe(
    'a.txt',
  )
  expect((await formOf(await sent('write', { body: { crop: 'top' } }))).get('crop')).toBe('top')
})

test('any file part takes a Blob, and stays text in JSON', async () => {
  const typed = (contentMediaType: string) => ({ ...string, contentMediaType })
  const form = objectOf({
    sheet: typed('application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'),
    tables: listOf(ref('Csv')),
    logo: string,
    code: { ...typed('image/png'), contentEncoding: 'base64' },
  })
  const media = { schema: ref('Form'), encoding: { logo: { contentType: 'image/*' } } }
  const post = { requestBody: { required: true, content: { [MULTIPART]: media } } }
  const { warnings } = await generated(
    specOf({ '/a': { post } }, { schemas: { Form: form, Csv: typed('text/csv') } }),
    {
      same: {
        [`api.PostAArgs['body']`]:
          '{ sheet?: Blob; tables?: (string | Blob)[]; logo?: string | Blob; code?: string }',
        'api.Csv': 'string',
      },
    },
  )
  expect(warnings).toEqual([])
})

test.for(['application/json', 'application/x-www-form-urlencoded'])(
  'a file under %s is sent as multipart, with a warning',
  async (type) => {
    const post = offering({ [type]: objectOf({ file: binary, name: string }) })
    const { api, warnings } = await generated(specOf({ '/a': { post } }))
    expect(warnings).toEqual([expect.stringContaining('is sent as multipart')])
    const { sent } = await connect(api)
    expect(await (await formOf(await sent('write', { body: { file } }))).get('file').text()).toBe(
      'A',
    )
    expect((await sent('write', { body: { name: 'a' } })).headers['content-type']).toBe(type)
  },
)

test('a binary property is a string where only text can travel, and a Blob in a form', async () => {
  const post = {
    ...offering({
      'application/json': objectOf({ inner: objectOf({ deep: binary }, 'deep') }, 'inner'),
    }),
    responses: { 200: content(ref('Scan')) },
  }
  const put = { requestBody: { required: true, ...content(ref('Scan'), MULTIPART) } }
  const schemas = { Scan: objectOf({ image: ref('Bytes') }, 'image'), Bytes: binary }
  const { warnings } = await generated(specOf({ '/a': { post, put } }, { schemas }), {
    same: {
      [`api.WriteArgs['body']`]: '{ inner: { deep: string } }',
      'Data<typeof api.write>': '{ image: string }',
      [`api.PutAArgs['body']`]: '{ image: Blob }',
    },
  })
  expect(warnings).toEqual(Array(2).fill(expect.stringContaining('so it is a string there')))
})

test('each body that carries something else has a function of its own', async () => {
  const note = objectOf({ text: string })
  const post = offering({
    'application/json': note,
    'application/xml': note,
    'text/csv': string,
    'image/png': binary,
  })
  const kinds = ['json-patch', 'merge-patch'].map((kind) => [
    `application/${kind}+json`,
    { type: 'object' },
  ])
  const patch = { ...offering(Object.fromEntries(kinds)), operationId: 'edit' }
  const { api } = await generated(specOf({ '/a': { post, patch } }), {
    usage: `api.editAsJsonPatch({ body: [{ op: 'remove', path: '/a' }] })`,
  })
  const { sent } = await connect(api)
  const types = {}
  for (const name of Object.keys(api))
    types[name] = (await sent(name, { body: 'a' })).headers['content-type']
  expect(types).toMatchObject({
    writeAsCsv: 'text/csv',
    writeAsBytes: 'image/png',
    edit: 'application/merge-patch+json',
    editAsJsonPatch: 'application/json-patch+json',
  })
  expect(Object.keys(types)).toHaveLength(5)
})

test('lists in a deepObject field are indexed at any depth', async () => {
  const schema = objectOf({ expand: listOf(string), card: objectOf({ networks: listOf(string) }) })
  const encoding = { expand: { style: 'deepObject' }, card: { style: 'deepObject' } }
  const requestBody = { content: { 'application/x-www-form-urlencoded': { schema, encoding } } }
  const { sent } = await connect((await generated(specOf({ '/a': { post: { requestBody } } }))).api)
  const { body } = await sent('postA', { body: { expand: ['a'], card: { networks: ['b'] } } })
  expect(decodeURIComponent(body)).toBe('expand[0]=a&card[networks][0]=b')
})
