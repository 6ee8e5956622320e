import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { readParameters, type Parameter } from './parameters.ts'
import { readResponses, type Answer, type Stream } from './responses.ts'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

export interface Operation {
  /** In capitals. */
  method: string
  path: string
  node: SpecNode
  /** GET and HEAD, which become queries. */
  isRead: boolean
  parameters: Parameter[]
  body: SpecNode | undefined
  /** An operation has at least one of these two. */
  answer: Answer | undefined
  stream: Stream | undefined
  /** What the spec asks for and the function cannot do. */
  limits: string[]
}

export function readOperations(root: SpecNode): Operation[] {
  return entriesOf(root.at('paths')).flatMap((item) => {
    if (!/^\/(?!\/)/.test(item.key)) item.fail('a path must begin with one slash')
    if (/\?[^#]*\{/.test(item.key)) item.fail('a {name} cannot follow "?"; declare it "in: query"')
    const keys = new Set(item.chain().flatMap((node) => node.fields().map(({ key }) => key)))
    for (const key of keys) {
      const isMiscased = !METHODS.includes(key) && METHODS.includes(key.toLowerCase())
      if (isMiscased) item.nearest(key).fail('a method must be in lower case')
    }
    return [...keys].filter((key) => METHODS.includes(key)).map((key) => readOperation(item, key))
  })
}

function readOperation(item: SpecNode, key: string): Operation {
  const node = item.nearest(key).resolve()
  const method = key.toUpperCase()
  const isRead = method === 'GET' || method === 'HEAD'
  const parameters = readParameters([item.nearest('parameters'), node.at('parameters')])
  const body = node.at('requestBody')

  const limits = parameters
    .filter(({ place, isRequired }) => place === 'cookie' && isRequired)
    .map(({ name }) => `The cookie "${name}" is left to the browser.`)
  if (isRead && body.exists) limits.push(`The body is left out, since a ${method} cannot have one.`)
  if (method === 'TRACE') limits.push("The platform's fetch refuses to send a TRACE.")
  if (node.at('servers').items().length || item.nearest('servers').items().length) {
    limits.push('It has its own servers, so it may need its own `baseUrl`.')
  }
  return {
    method,
    path: item.key,
    node,
    isRead,
    parameters,
    body: body.exists && !isRead ? body : undefined,
    ...readResponses(node.at('responses'), method),
    limits,
  }
}
