import type { Fields } from './convert.ts'

/** JSON, XML and text, which documents list whether or not there is a body. */
const READABLE_TYPE = /[/+](json|xml)\b|^text\/(?!event-stream)|\*/i

/** `produces` covers every response, but a failure is JSON even where a success is a file or text. */
export function describeFailures(responses: Record<string, Fields>): void {
  const hasSuccess = Object.keys(responses).some((status) => status.startsWith('2'))
  for (const [status, response] of Object.entries(responses)) {
    const isFailure = /^[45]/.test(status) || (status === 'default' && hasSuccess)
    const offered = Object.entries(response.content ?? {})
    if (!isFailure || !offered.length || offered.some(([type]) => /[/+]xml/.test(type))) continue
    response.content = { 'application/json': offered[0]![1] }
  }
}

/**
 * In Swagger a response with no schema has no body, but documents also omit the schema of a file or
 * a stream.
 */
export function describeEmptyResponses(
  responses: Record<string, Fields>,
  produces: string[],
): void {
  const successes = Object.entries(responses).filter(([status]) => status.startsWith('2'))
  const hasSchema = successes.some(([, { content }]) => content)
  const isOpaque = produces.every((type) => !READABLE_TYPE.test(type))
  for (const [status, response] of successes) {
    if (response.content) continue
    if (hasSchema) response['x-empty'] = true
    else if (isOpaque && status === '200') {
      response.content = Object.fromEntries(produces.map((type) => [type, {}]))
    }
  }
}
