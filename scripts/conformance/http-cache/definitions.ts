// The parts of the http-tests/cache-tests format that a private cache's tests use.

import { readFile } from 'node:fs/promises'
import { join } from 'node:path'

/** A third item of `false` means that the header need not arrive as it was sent. */
export type ScriptedHeader = [name: string, value: string | number, isChecked?: boolean]

/** One request, the origin's answer to it, and what must then hold. */
export interface Step {
  request_method?: string
  request_headers?: [string, string][]
  request_body?: string
  query_arg?: string
  filename?: string
  cache?: RequestCache
  redirect?: RequestRedirect
  pause_after?: boolean
  disconnect?: boolean
  magic_locations?: boolean
  response_status?: [number, string]
  response_headers?: ScriptedHeader[]
  response_body?: string | null
  check_body?: boolean
  expected_type?: 'cached' | 'not_cached' | 'lm_validated' | 'etag_validated'
  expected_status?: number | null
  expected_request_headers?: (string | [string, string])[]
  expected_response_headers?: (string | [string, string | number] | [string, '>', number])[]
  expected_response_headers_missing?: (string | [string, string])[]
  expected_response_text?: string | null
}

export interface Definition {
  id: string
  kind?: 'required' | 'optimal' | 'check'
  requests: Step[]
  depends_on?: string[]
  cdn_only?: boolean
  browser_skip?: boolean
}

/** The scored tests of a private cache, and the unscored ones that they depend on. */
export async function readDefinitions(folder: string): Promise<Definition[]> {
  const groups: { tests: Definition[] }[] = JSON.parse(
    await readFile(join(folder, 'tests.json'), 'utf8'),
  )
  const all = groups.flatMap(({ tests }) => tests)
  const wanted = new Set(
    all.filter((test) => !test.cdn_only && !test.browser_skip && test.kind !== 'check'),
  )
  for (const { depends_on: ids = [] } of wanted) {
    for (const test of all) if (ids.includes(test.id)) wanted.add(test)
  }
  return [...wanted]
}

/** A number in a date header is seconds from the origin's clock. */
export function headerText(name: string, value: string | number, now: number): string {
  const isOffset = typeof value === 'number' && /^(date|expires|last-modified)$/i.test(name)
  return isOffset ? new Date(now + value * 1000).toUTCString() : String(value)
}
