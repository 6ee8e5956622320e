// A loopback server that fails a fifth of its requests. It runs in a process of its own, so that
// the soak measures the client's heap alone.

import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { COUNTERS, EVENTS, type Report } from './protocol.ts'
import { seeded } from './random.ts'

const random = seeded(Number(process.argv[2]))
const report: Report = {
  counts: Array.from({ length: COUNTERS }, () => 0),
  doubled: [],
  faults: {},
}
const done = new Set<number>()

/** Those before `truncate` strike before the work is done, and the rest after. */
const FAULTS = ['refuse', '429', '503', 'truncate', 'reset', 'stall'] as const

/** Notes an operation, and returns whether to carry it out. Only a key makes a repeat harmless. */
function isNew(operation: number, { headers }: IncomingMessage): boolean {
  if (done.has(operation) && headers['idempotency-key']) return false
  if (done.has(operation)) report.doubled.push(operation)
  done.add(operation)
  return true
}

function work(request: IncomingMessage): { type: string; body: string } {
  const [, kind, id = 0, operation = 0] = request.url!.split('/')
  const isNewWrite = request.method === 'POST' && isNew(Number(operation), request)
  if (kind === 'counters') {
    const count = (report.counts[Number(id)]! += Number(isNewWrite))
    return { type: 'application/json', body: JSON.stringify({ id: Number(id), count }) }
  }
  const sent = Number(request.headers['last-event-id'] ?? 0)
  const events = EVENTS.map((data, at) => `id: ${at + 1}\r\ndata: ${data}\r\n\r\n`).slice(sent)
  return { type: 'text/event-stream', body: `${events.join('')}data: [DONE]\r\n\r\n` }
}

function answer(request: IncomingMessage, response: ServerResponse): unknown {
  if (request.url === '/report') return response.end(JSON.stringify(report))
  const fault = FAULTS[random(FAULTS.length * 5)]
  if (fault) report.faults[fault] = (report.faults[fault] ?? 0) + 1
  if (fault === 'refuse') return request.socket.resetAndDestroy()
  if (fault === '429' || fault === '503') {
    return response.writeHead(Number(fault), { 'retry-after': '0' }).end()
  }

  const { type, body } = work(request)
  const bytes = Buffer.from(body)
  if (fault === 'reset') return request.socket.resetAndDestroy()
  response.writeHead(200, { 'content-type': type, 'content-length': bytes.length })
  if (!fault) return response.end(bytes)
  const part = bytes.subarray(0, random(bytes.length))
  return response.write(part, () => fault === 'truncate' && request.socket.destroy())
}

const server = createServer(answer).listen(0, '127.0.0.1', () => {
  process.send?.(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
process.on('disconnect', () => process.exit())
