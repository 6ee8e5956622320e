// @vitest-environment node

import { createClient } from '@tidewell/core'
import { mountDevtools } from '@tidewell/devtools'
import { expect, test, vi } from 'vitest'

test('on a server it records nothing and starts no timer', () => {
  const client = createClient()
  const spies = [vi.spyOn(client, 'on'), vi.spyOn(globalThis, 'setTimeout')]
  mountDevtools(client, { open: true })()
  for (const spy of spies) expect(spy).not.toHaveBeenCalled()
})
