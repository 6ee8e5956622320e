import assert from 'node:assert/strict'
import { GROUPS, type Call } from './calls.ts'
import type { Description, Json } from './description.ts'

/** Decodes a request as its document says, validates it, and compares it with the call's arguments. */
export async function checkRequest(
  description: Description,
  call: Call,
  request: Request,
  isStream: boolean,
): Promise<void> {
  const { operation, args } = call
  const url = new URL(request.url)
  assert.equal(request.method, operation.method)
  const template = operation.path.replace(/#.*/, '').replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')
  const match = new RegExp(`^${template}$`).exec(url.pathname)
  assert.ok(match, `the path is ${url.pathname}`)
  // An object in a query is written as its own fields, unless it has JSON `content`.
  const isSpread = ({ name, in: place, content }: Json) =>
    place === 'query' && !content && args.query?.[name]?.constructor === Object
  const names = operation.parameters
    .filter(({ name, in: place }) => place === 'query' && args.query?.[name] !== undefined)
    .flatMap((each) => (isSpread(each) ? Object.keys(args.query[each.name]) : each.name))
  assert.deepEqual(new Set(url.searchParams.keys()), new Set(names))

  for (const { name, schema } of operation.parameters.filter(isSpread)) {
    const fields = Object.keys(args.query[name]).map((key) => {
      const texts = url.searchParams.getAll(key)
      assert.deepEqual(texts, textsOf(args.query[name][key]))
      return [key, decode(description, texts, { anyOf: fieldsOf(description, schema, key) })]
    })
    validate(description, Object.fromEntries(fields), schema, name)
  }
  const others = operation.parameters.filter((each) => !isSpread(each))
  for (const { name, in: place, schema, required, explode } of others) {
    const texts: string[] =
      place === 'query'
        ? url.searchParams.getAll(name)
        : place === 'path'
          ? [decodeURIComponent(match.groups![name]!)]
          : [request.headers.get(name) ?? []].flat()
    const given: unknown = args[GROUPS[place]!]?.[name]
    assert.ok(texts.length || !required, `${name} is missing`)
    const isJoined = place !== 'query' || explode === false
    if (isJoined) assert.ok(texts.length < 2, `${name} is repeated`)
    const items = isJoined && Array.isArray(given) ? texts[0]!.split(',') : texts
    assert.deepEqual(items, textsOf(given), `${name} is ${JSON.stringify(items)}`)
    if (items.length) validate(description, decode(description, items, schema), schema, name)
  }
  await checkBody(description, call, request, isStream)
}

async function checkBody(
  description: Description,
  { operation, args, bodyType }: Call,
  request: Request,
  isStream: boolean,
): Promise<void> {
  const [type = ''] = request.headers.get('content-type')?.split(';') ?? []
  const hasFlag = Object.values(operation.bodies).some(
    (each) => fieldsOf(description, each, 'stream').length,
  )
  const expected = hasFlag && operation.canStream ? { ...args.body, stream: isStream } : args.body
  if (expected === undefined) return assert.deepEqual([type, await request.text()], ['', ''])

  // Docker's /build names its media type in a header parameter.
  const schema = operation.bodies[type === 'application/x-tar' ? bodyType! : type]
  assert.ok(schema, `the content type is "${type}"`)
  if (type === 'multipart/form-data') {
    const form = await request.formData()
    const body: Json = {}
    for (const name of new Set([...form.keys(), ...Object.keys(expected)])) {
      const parts = form.getAll(name)
      const items = await Promise.all(parts.map((part) => new Response(part).text()))
      assert.deepEqual(items, textsOf(expected[name]), `${name} is ${JSON.stringify(items)}`)
      const field = { anyOf: fieldsOf(description, schema, name) }
      const isFile = description
        .partsOf(field)
        .some((part) => [part.format, part.contentEncoding].includes('binary'))
      assert.ok(
        parts.every((part) => part instanceof File === isFile),
        `${name} is the wrong kind of part`,
      )
      if (items.length) body[name] = decode(description, items, field)
    }
    return validate(description, body, schema, 'the form')
  }
  const body = type === 'application/json' ? await request.json() : await request.text()
  validate(description, body, schema, 'the body')
  assert.deepEqual(body, expected)
}

function fieldsOf(description: Description, schema: Json, name: string): Json[] {
  return description.partsOf(schema).flatMap(({ properties }) => properties?.[name] ?? [])
}

function validate(description: Description, value: unknown, schema: Json, name: string): void {
  const fault = description.faultIn(value, schema)
  assert.ok(!fault, `${name} is not valid: ${fault}`)
}

/** The value that the texts of a parameter or a form's field stand for. */
function decode(description: Description, texts: string[], schema: Json): unknown {
  const parts = description.partsOf(schema)
  const lists = parts.filter(({ items }) => items)
  const isText = parts.some(({ type }) => [type].flat().includes('string'))
  if (lists.length && (texts.length > 1 || !isText)) {
    return texts.map((text) => decode(description, [text], lists[0]!.items))
  }
  return isText || !parts.some(({ type }) => type) ? texts[0] : JSON.parse(texts[0]!)
}

function textsOf(value: unknown): string[] {
  const items = [value ?? []].flat()
  return items.map((item) => (typeof item === 'string' ? item : JSON.stringify(item)))
}
