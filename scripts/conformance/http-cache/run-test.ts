import assert from 'node:assert/strict'
import { setTimeout as pause } from 'node:timers/promises'
import { headerText, type Step } from './definitions.ts'
import type { Script, Visit } from './origin.ts'

export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** Sends a test's requests through a cache. Throws at the first thing that does not hold. */
export async function runTest(script: Script, send: Fetch): Promise<void> {
  for (const [index, step] of script.steps.entries()) {
    const position = index + 1
    const path = step.filename ? `/${step.filename}` : ''
    const search = step.query_arg ? `?${step.query_arg}` : ''
    const response = await send(script.url + path + search, {
      method: step.request_method,
      headers: [...(step.request_headers ?? []), ['client-request-count', String(position)]],
      body: step.request_body,
      cache: step.cache,
      redirect: step.redirect,
      signal: AbortSignal.timeout(20_000),
    }).catch((error: unknown) => {
      // Where no status is expected, a client's way to give an error is to reject.
      if (step.expected_status !== null) throw error
    })
    if (response) {
      const visit = script.visits.findLast((each) => each.position === position)
      checkSource(step, position, response, visit)
      checkHeaders(step, response.headers)
      if (step.expected_type !== 'cached') checkVisit(step, response.headers, visit)
      await checkContent(step, response, script.token)
    }
    if (step.pause_after) await pause(3000)
  }
}

function checkSource(step: Step, position: number, response: Response, visit?: Visit): void {
  const type = step.expected_type
  const number = Number(response.headers.get('server-request-count') ?? NaN)
  if (type === 'cached') assert(number < position, `response ${position} is not from the cache`)
  if (type === 'not_cached') assert(number === position, `response ${position} is from the cache`)
  if (type?.endsWith('validated')) {
    const name = type === 'etag_validated' ? 'if-none-match' : 'if-modified-since'
    assert(visit?.headers[name], `request ${position} did not reach the origin with ${name}`)
  }
}

function checkHeaders(step: Step, headers: Headers): void {
  for (const expected of step.expected_response_headers ?? []) {
    const [name, value, bound] = typeof expected === 'string' ? [expected] : expected
    const actual = headers.get(name)
    assert(actual !== null, `the response has no ${name}`)
    if (bound !== undefined) assert(Number(actual) > bound, `${name} is only ${actual}`)
    else if (value !== undefined) {
      const text = headerText(name, value, Number(headers.get('server-now')))
      assert(actual === text, `${name} is ${actual}, not ${text}`)
    }
  }
  for (const unwanted of step.expected_response_headers_missing ?? []) {
    const [name, part = ''] = typeof unwanted === 'string' ? [unwanted] : unwanted
    assert(!headers.get(name)?.includes(part), `the response still has ${name}`)
  }
}

/** What the origin received, and that what it sent arrived. */
function checkVisit(step: Step, received: Headers, visit?: Visit): void {
  for (const expected of step.expected_request_headers ?? []) {
    const [name, value] = typeof expected === 'string' ? [expected] : expected
    const actual = visit?.headers[name.toLowerCase()]
    assert(actual && (value ?? actual) === actual, `the origin got ${name}: ${String(actual)}`)
  }
  const checked = visit?.sent.filter(([name, , is]) => is && !/^(date|set-cookie)$/i.test(name))
  for (const [name, value] of new Headers(checked?.map(([field, text]) => [field, text]))) {
    assert(received.get(name) === value, `${name} arrived as ${received.get(name)}, not ${value}`)
  }
}

async function checkContent(step: Step, response: Response, token: string): Promise<void> {
  const { expected_status: status = step.response_status?.[0] ?? 200 } = step
  assert(status === null || response.status === status, `the status is ${response.status}`)
  const text = await response.text()
  const { response_body: scripted = token, expected_response_text: expected = scripted } = step
  if (step.check_body === false || expected === null) return
  assert(text === expected, `the body is ${text}, not ${expected}`)
}
