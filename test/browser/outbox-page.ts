import type { Page } from '@playwright/test'
import type { OutboxApp } from './outbox-app.ts'
import { SOURCES } from './sources.ts'

declare global {
  const outboxApp: OutboxApp
}

/** Starts the app of `outbox-app.ts` in a page that has just loaded. */
export async function boot(page: Page, syncTag?: string): Promise<Page> {
  const start = async ([url, tag]: readonly [string, string | undefined]) =>
    (await import(url)).boot(tag)
  await page.evaluate(start, [`${SOURCES}outbox-app.ts`, syncTag] as const)
  return page
}

export async function reload(page: Page): Promise<Page> {
  await page.reload()
  return boot(page)
}

export function write(page: Page, input: unknown): Promise<void> {
  return page.evaluate((value) => outboxApp.write(value), input)
}

/** The inputs of the writes that a page shows as queued. */
export function queued(page: Page): Promise<unknown[]> {
  return page.evaluate(() => outboxApp.queue.writes.get().map(({ input }) => input))
}

export function storedKeys(page: Page): Promise<string[]> {
  return page.evaluate(async () =>
    (await import('@tidewell/core/storage')).indexedDbStorage().keys(),
  )
}
