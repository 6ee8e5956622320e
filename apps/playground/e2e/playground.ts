import { test as base, expect, type Locator, type Page } from '@playwright/test'
import type { Conditions } from '../server/conditions.ts'

export { expect }

export const PANELS = ['React', 'Vue', 'Vanilla'] as const

// What Chromium itself logs when a request fails.
export const STREAM_CUT = /^Failed to load resource: net::ERR_INCOMPLETE_CHUNKED_ENCODING/
export const answered = (status: number) => new RegExp(`^Failed to load .* status of ${status}`)

export class Playground {
  readonly panels: Locator[]
  readonly expectedErrors: RegExp[]
  readonly #page: Page

  constructor(page: Page, expectedErrors: RegExp[] = []) {
    this.#page = page
    this.expectedErrors = expectedErrors
    this.panels = PANELS.map((name) => this.region(name))
  }

  region(name: string): Locator {
    return this.#page.getByRole('region', { name, exact: true })
  }

  async open(path: string, conditions: Partial<Conditions> = {}): Promise<void> {
    await this.set({ latency: 0, ...conditions })
    await this.#page.goto(path)
    await expect(this.#page.getByLabel('Latency')).toBeVisible()
  }

  async set(data: Partial<Conditions>): Promise<void> {
    // Node may reuse a connection just as the server closes it for being idle.
    const response = await this.#page.request.patch('/control/conditions', { data, maxRetries: 2 })
    await expect(response).toBeOK()
  }

  /** Makes the server sit on every request until `release()`. */
  hold = () => this.set({ latency: 600_000 })
  release = () => this.set({ latency: 0 })

  dropStreams = () => this.#page.getByRole('button', { name: 'Drop streams now' }).click()

  /** Opens the same address in another tab, as the same visitor. */
  async openTab(): Promise<Playground> {
    const page = await this.#page.context().newPage()
    await page.goto(this.#page.url())
    return new Playground(page, this.expectedErrors)
  }

  /** The log as the visitor sees it, oldest first: `GET /api/kit 200`. */
  log(): Promise<string[]> {
    return this.region('Server log')
      .getByRole('listitem')
      .evaluateAll((lines) =>
        lines
          .reverse()
          .map((line) =>
            Array.from(line.querySelectorAll('code, mark, b'), (part) =>
              part.textContent.trim(),
            ).join(' '),
          ),
      )
  }

  async expectLog(lines: unknown[], prefix = ''): Promise<void> {
    const read = async () => (await this.log()).filter((line) => line.startsWith(prefix))
    await expect.poll(read).toEqual(lines)
  }
}

/** Fails a test on any tab's page error, and on a console error or warning that it did not expect. */
export const test = base.extend<{ playground: Playground }>({
  async playground({ context, page }, provide) {
    const playground = new Playground(page)
    const problems: string[] = []
    context.on('weberror', (event) => problems.push(event.error().stack ?? event.error().message))
    context.on('console', (message) => {
      if (message.type() !== 'error' && message.type() !== 'warning') return
      const text = message.text()
      if (!playground.expectedErrors.some((pattern) => pattern.test(text))) problems.push(text)
    })
    await provide(playground)
    expect(problems).toEqual([])
  },
})
