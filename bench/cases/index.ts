import type { Case } from '../case.ts'
import { ENTITY_CASES } from './entities.ts'
import { LIVE_CASES } from './live.ts'
import { MOUNT_CASES } from './mount.ts'
import { RERENDER_CASES } from './rerender.ts'
import { STORE_CASES } from './store.ts'
import { WIRE_CASES } from './wire.ts'

export const CASES: Record<string, Case> = {
  ...STORE_CASES,
  ...ENTITY_CASES,
  ...LIVE_CASES,
  ...MOUNT_CASES,
  ...RERENDER_CASES,
  ...WIRE_CASES,
}
