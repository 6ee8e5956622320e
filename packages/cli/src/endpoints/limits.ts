import { propertiesOf } from '../schemas/composition.ts'
import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { mediaOf } from './media.ts'
import type { Responses } from './responses.ts'
import type { Route } from './route.ts'
import { spansSegments } from './router-syntax.ts'
import { fieldsOfBody, flagOnByDefault } from './stream-switch.ts'

const BROWSER_HEADERS = /^(connection|content-length|cookie|date|host|origin|referer|upgrade)$/i

/** What an operation asks for and its function cannot do, as sentences for warnings and comments. */
export function limitsOf(
  operation: Route & Responses & { method: string; node: SpecNode; body: SpecNode | undefined },
  item: SpecNode,
  body: SpecNode,
): string[] {
  const { method, node, parameters, template, answer } = operation
  const limits = parameters.flatMap(({ name, place, isRequired, allowReserved }) => {
    if (place === 'cookie') return `The cookie "${name}" is left to the browser.`
    if (place === 'header' && isRequired && BROWSER_HEADERS.test(name)) {
      return `A browser does not let a page set the header "${name}".`
    }
    return place === 'path' && allowReserved ? `A slash in "${name}" is sent as %2F.` : []
  })
  for (const [, name] of template.matchAll(/\{([^{}]+)\}/g)) {
    if (spansSegments(name!)) limits.push(`A slash in "${name}" is sent as %2F.`)
  }
  if (body.exists && !operation.body && !isEmpty(body)) {
    limits.push(`The body is left out, since a ${method} cannot have one.`)
  }
  if (/^(TRAC[EK]|CONNECT)$/.test(method)) {
    limits.push(`The platform's fetch refuses to send a ${method}.`)
  }
  if (node.at('servers').items().length || item.nearest('servers').items().length) {
    limits.push('It has its own servers, so it may need its own `baseUrl`.')
  }
  if (node.at('callbacks').fields().length) limits.push('Its callbacks get no functions.')
  if (entriesOf(node.at('responses')).some(({ key }) => key === '101')) {
    limits.push("The platform's fetch cannot switch protocols, as its 101 response does.")
  }
  if (answer?.isUndescribed && answer.chosen.length) {
    limits.push('One of its successes describes no content, so the data may be anything.')
  }
  const flag = flagOnByDefault([
    ...parameters.map(({ name, schema }): [string, SpecNode] => [name, schema]),
    ...mediaOf(body).flatMap(({ schema }) => fieldsOfBody(schema)),
  ])
  if (flag && !operation.stream) {
    limits.push(
      `It describes no stream, but "${flag}" is on by default; pass false for a whole answer.`,
    )
  }
  if (answer?.passedOver.length) {
    const types = answer.passedOver.map(({ type }) => `"${type}"`).join(', ')
    limits.push(`To get ${types}, spread it and set \`headers.accept\` and \`responseType\`.`)
  }
  for (const { type } of answer?.chosen.filter((media) => media.node.has('itemSchema')) ?? []) {
    limits.push(`"${type}" is read whole, not item by item.`)
  }
  return limits
}

/** Adds a limit that can be detected only once the types are known. */
export function addLimit({ limits }: { limits: string[] }, limit: string): void {
  if (!limits.includes(limit)) limits.push(limit)
}

/** Whether a body allows no field at all. Some documents give every operation such a form. */
function isEmpty(body: SpecNode): boolean {
  return mediaOf(body).every(
    ({ schema }) =>
      schema.nearest('additionalProperties').value === false && !propertiesOf(schema).size,
  )
}
