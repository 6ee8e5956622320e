// The worker of worker.spec.ts.

import { indexedDbStorage } from '@tidewell/core/storage'
import { drainOutbox, routeRequests } from '@tidewell/core/worker'

interface WorkerEvent extends Event {
  tag?: string
  waitUntil(work: Promise<unknown>): void
}

const on = (type: string, listener: (event: WorkerEvent) => void) =>
  addEventListener(type, listener as EventListener)

const router = routeRequests([
  { match: '/assets', strategy: 'cache-first' },
  { match: '/api/news', strategy: 'network-first' },
  { match: (request) => request.mode === 'navigate', strategy: 'network-first', fallback: '/app' },
])

on('install', (event) => event.waitUntil(router.warm(['/app'])))

on('sync', (event) => {
  if (event.tag !== 'outbox') return
  event.waitUntil(drainOutbox({ storage: indexedDbStorage(), headers: { 'x-sender': 'worker' } }))
})
