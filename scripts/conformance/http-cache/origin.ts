import { randomUUID } from 'node:crypto'
import {
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http'
import type { AddressInfo } from 'node:net'
import { headerText, type Step } from './definitions.ts'

/** A request that reached the origin. */
export interface Visit {
  /** Its place among the test's steps, from 1. */
  position: number
  headers: IncomingHttpHeaders
  /** The scripted headers that went out in answer. */
  sent: [name: string, value: string, isChecked: boolean][]
}

export interface Script {
  url: string
  /** The default body. */
  token: string
  steps: Step[]
  visits: Visit[]
}

/** Starts a loopback server that answers each test, at its own URL, as its steps say. */
export async function startOrigin() {
  const scripts = new Map<string, Script>()
  const server = createServer((request, response) => {
    const script = scripts.get(request.url!.split(/[/?]/)[1]!)!
    request.resume().on('end', () => answer(script, request, response))
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address() as AddressInfo
  return {
    add(steps: Step[]): Script {
      const token = randomUUID()
      const script = { url: `http://127.0.0.1:${port}/${token}`, token, steps, visits: [] }
      scripts.set(token, script)
      return script
    },
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}

function answer(script: Script, request: IncomingMessage, response: ServerResponse): void {
  const position = Number(request.headers['client-request-count'])
  const step = script.steps[position - 1]!
  const now = Date.now()
  const sent = (step.response_headers ?? []).map(([name, value, isChecked = true]) => {
    const isLocation = step.magic_locations && /^(content-)?location$/i.test(name)
    const text = isLocation ? script.url + (value && `/${value}`) : headerText(name, value, now)
    return [name, text, isChecked] satisfies Visit['sent'][number]
  })
  const [status, phrase] = statusOf(script, position, request.headers)
  script.visits.push({ position, headers: request.headers, sent })
  if (step.disconnect) return void response.destroy()

  for (const [name, value] of sent) response.appendHeader(name, value)
  if (!response.hasHeader('content-type')) response.setHeader('content-type', 'text/plain')
  response.setHeader('server-request-count', script.visits.length)
  response.setHeader('client-request-count', position)
  response.setHeader('server-now', now)
  response.statusCode = status
  response.statusMessage = phrase

  // Scripted framing headers must be made true, or they would spoil the connection's next request.
  const body = step.response_body ?? script.token
  const length = Number(response.getHeader('content-length') ?? body.length)
  const endsByClosing = response.hasHeader('transfer-encoding')
  response.end(body.slice(0, length), () => endsByClosing && request.socket.end())
}

function statusOf(
  script: Script,
  position: number,
  headers: IncomingHttpHeaders,
): [number, string] {
  const step = script.steps[position - 1]!
  if (!step.expected_type?.endsWith('validated')) return step.response_status ?? [200, 'OK']
  const previous = (wanted: RegExp) =>
    script.visits.at(-1)?.sent.find(([name]) => wanted.test(name))?.[1] ?? null
  const isCurrent =
    headers['if-none-match'] === previous(/^etag$/i) ||
    headers['if-modified-since'] === previous(/^last-modified$/i)
  return isCurrent ? [304, 'Not Modified'] : [428, 'No Matching Validator']
}
