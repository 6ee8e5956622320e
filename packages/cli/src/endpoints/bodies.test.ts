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
  specOf,
  string,
} from '../../test/generated.ts'

const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data'
const note = objectOf({ text: string })

async function open(requestBody: object, usage?: string) {
  const spec = specOf({ '/a': { post: { operationId: 'write', requestBody } } })
  const { sent } = await connect((await generated(spec, { usage })).api)
  return (body?: unknown) => sent('write', { body })
}

test.for([
  ['an object', content(note), { text: 'é' }, 'application/json', '{"text":"é"}'],
  ['a JSON string', content(string), 'a"b', 'application/json', '"a\\"b"'],
  ['a JSON null', content({ ...note, nullable: true }), null, 'application/json', 'null'],
  ['a JSON zero', content(integer), 0, 'application/json', '0'],
  [
    'a patch',
    content(note, 'application/merge-patch+json'),
    {},
    'application/merge-patch+json',
    '{}',
  ],
  ['an object of any type', content(note, '*/*'), {}, 'application/json', '{}'],
  ['text', content(string, 'text/csv'), 'a,b', 'text/csv', 'a,b'],
  ['XML', content(note, 'application/xml'), '<a/>', 'application/xml', '<a/>'],
  ['bytes', content(binary, 'application/pdf'), new Uint8Array([65]), 'application/pdf', 'A'],
  [
    'an image',
    content(binary, 'image/*'),
    new Blob(['A'], { type: 'image/gif' }),
    'image/gif',
    'A',
  ],
])('%s is sent with its content type', async ([, requestBody, value, type, text]) => {
  const send = await open(requestBody)
  const { headers, body } = await send(value)
  expect([headers['content-type'], body]).toEqual([type, text])
  const without = await send()
  expect([without.headers['content-type'], without.body]).toEqual([undefined, ''])
})

test('JSON is chosen where there is a choice', async () => {
  const types = ['application/xml', FORM, 'application/vnd.a+json', 'application/json']
  const send = await open({ content: Object.fromEntries(types.map((t) => [t, { schema: note }])) })
  expect((await send({})).headers['content-type']).toBe('application/json')
})

test('multipart is chosen when the other types could not carry its file', async () => {
  const media = { schema: objectOf({ files: listOf(binary) }) }
  const send = await open({ content: { 'application/json': media, [MULTIPART]: media } })
  const form = await formOf(await send({ files: [new File(['A'], 'a.txt')] }))
  expect(form.get('files').name).toBe('a.txt')
})

test('a URL-encoded form follows its encodings', async () => {
  const numbers = listOf(integer)
  const schema = objectOf({ q: string, ids: numbers, csv: numbers, json: note, deep: note })
  const encoding = { csv: { explode: false }, deep: { style: 'deepObject' } }
  const send = await open({ required: true, content: { [FORM]: { schema, encoding } } })
  const { headers, body } = await send({
    q: 'a&b=c',
    ids: [1, 2],
    csv: [3, 4],
    json: { text: 'x' },
    deep: { text: 'y' },
    missing: undefined,
  })
  expect(headers['content-type']).toBe(FORM)
  expect(body).toBe(
    'q=a%26b%3Dc&ids=1&ids=2&csv=3,4&json=%7B%22text%22%3A%22x%22%7D&deep%5Btext%5D=y',
  )
})

test('a multipart form carries files, lists and objects', async () => {
  const schema = objectOf({
    photos: listOf(binary),
    scan: { type: 'string', contentMediaType: 'application/pdf' },
    count: integer,
    notes: listOf(note),
    meta: note,
  })
  const encoding = {
    scan: { contentType: 'application/pdf' },
    meta: { contentType: 'application/json' },
  }
  const send = await open(
    { required: true, content: { [MULTIPART]: { schema, encoding } } },
    `api.write({ body: { photos: [new Blob()], scan: new File([], 'a') } })
    // @ts-expect-error: a file is not text
    api.write({ body: { scan: 'a' } })`,
  )
  const bytes = new Uint8Array([0, 255, 13, 10])
  const form = await formOf(
    await send({
      photos: [new File([bytes], 'a.png', { type: 'image/png' }), new File([], 'b.png')],
      scan: new File(['%PDF'], 'scan.pdf'),
      count: 0,
      notes: [{ text: 'a' }, { text: 'b' }],
      meta: { text: 'c' },
    }),
  )
  expect(form.getAll('photos')).toMatchObject([
    { name: 'a.png', type: 'image/png' },
    { name: 'b.png' },
  ])
  expect(await form.get('photos').bytes()).toEqual(bytes)
  expect(form.get('scan')).toMatchObject({ name: 'scan.pdf', type: 'application/pdf' })
  expect([form.get('count'), ...form.getAll('notes')]).toEqual([
    '0',
    '{"text":"a"}',
    '{"text":"b"}',
  ])
  expect([form.get('meta').type, await form.get('meta').text()]).toEqual([
    'application/json',
    '{"text":"c"}',
  ])
})

test.for([{}, { schema: string }, { schema: { ...note, nullable: true } }])(
  'a form with the loose description %j takes an object',
  async (media) => {
    const send = await open({ content: { [FORM]: media } }, `api.write({ body: { text: 'a' } })`)
    expect((await send({ text: 'a' })).body).toBe('text=a')
  },
)

test('a body on a GET is left out, with a warning', async () => {
  const spec = specOf({ '/a': { get: { requestBody: content(note) } } })
  const { warnings } = await generated(spec, { same: { 'Parameters<typeof api.getA>': '[]' } })
  expect(warnings).toEqual(['warning: GET /a: The body is left out, since a GET cannot have one.'])
})
