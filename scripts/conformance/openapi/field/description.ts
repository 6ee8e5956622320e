// Reads a document without any of the generator's code, and for Swagger 2.0 with another converter.

import { readFileSync } from 'node:fs'
import { Ajv2020 } from 'ajv/dist/2020.js'
import swagger2openapi from 'swagger2openapi'
import { parse } from 'yaml'

/** Any part of a document. */
export type Json = Record<string, any>

export interface Operation {
  method: string
  path: string
  parameters: Json[]
  /** The body's schemas, by media type. */
  bodies: Record<string, Json>
  isBodyRequired: boolean
  canStream: boolean
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch']

export class Description {
  readonly #root: Json
  readonly #ajv = new Ajv2020({
    strict: false,
    validateFormats: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
  })
  readonly #wrapped = new Map<Json, Json>()

  static async read(path: string): Promise<Description> {
    const text = readFileSync(path, 'utf8')
    const root: Json = path.endsWith('.json') ? JSON.parse(text) : parse(text)
    if (!root.swagger) return new Description(root)
    const options = { patch: true, anchors: true }
    return new Description((await swagger2openapi.convertObj(root as never, options)).openapi)
  }

  constructor(root: Json) {
    this.#root = root
    this.#ajv.addSchema(forAjv({ components: { schemas: root.components.schemas } }), 'document')
  }

  operations(): Operation[] {
    return Object.entries<Json>(this.#root.paths).flatMap(([path, item]) =>
      METHODS.filter((method) => item[method]).map((method) => {
        const { parameters = [], requestBody = {}, responses } = item[method]
        const { content = {}, required } = this.resolve(requestBody)
        const all = [...(item.parameters ?? []), ...parameters].map((each) => this.resolve(each))
        const bodies = Object.entries<Json>(content).map(([type, { schema }]) => [type, schema])
        return {
          method: method.toUpperCase(),
          path,
          parameters: all
            .filter(({ name }) => name.toLowerCase() !== 'content-type')
            .map((each) => ({ ...each, ...each.content?.['application/json'] })),
          bodies: Object.fromEntries(bodies),
          isBodyRequired: !!required,
          canStream: /event-stream|ndjson/.test(Object.keys(responses[200]?.content ?? {}).join()),
        }
      }),
    )
  }

  resolve(node: Json): Json {
    if (!node.$ref) return node
    const keys: string[] = node.$ref.split('/').slice(1)
    return this.resolve(keys.reduce((parent, key) => parent[key], this.#root))
  }

  /** A schema and all that it is made of, through `keywords`. */
  partsOf(schema: Json, keywords = ['allOf', 'oneOf', 'anyOf']): Json[] {
    const members: Json[] = keywords.flatMap((keyword) => schema[keyword] ?? [])
    if (schema.$ref) members.push(this.resolve(schema))
    return [schema, ...members.flatMap((member) => this.partsOf(member, keywords))]
  }

  /** Ajv's complaint about a value, if it has one. */
  faultIn(value: unknown, schema: Json): string | undefined {
    // Ajv keeps what it has compiled by the schema's identity.
    if (!this.#wrapped.has(schema)) this.#wrapped.set(schema, forAjv(schema))
    return this.#ajv.validate(this.#wrapped.get(schema)!, value)
      ? undefined
      : this.#ajv.errorsText()
  }
}

/** Points references at the document, and drops what Ajv refuses: an empty union, a bare `nullable`. */
function forAjv(schema: Json): Json {
  const text = JSON.stringify(schema, function (this: Json, key, value) {
    if (key === '$ref' && typeof value === 'string') return `document${value}`
    if (key === 'nullable' && value === true && !this.type) return undefined
    return /^(oneOf|enum)$/.test(key) && value.length === 0 ? undefined : value
  })
  return JSON.parse(text)
}
