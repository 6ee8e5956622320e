import type { RequestError } from '@tidewell/core'
import { expectTypeOf } from 'vitest'

// An augmentation holds for a whole program, so the app in scripts/packaging tests the other half.
expectTypeOf<RequestError['body']>().toBeUnknown()
