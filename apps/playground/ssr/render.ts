import type { Client } from '@tidewell/core'
import type { Writable } from 'node:stream'

/** Writes an app's HTML to `out` without ending it, and resolves when all of it is written. */
export type Render = (client: Client, out: Writable) => Promise<void>
