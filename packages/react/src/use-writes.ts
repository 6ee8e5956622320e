'use client'

import type { PendingWrite } from '@tidewell/core'
import { WRITES, type WritesFilter } from '@tidewell/core/internal'
import { useMemo } from 'react'
import { useModel } from './use-model.ts'

/**
 * The pending writes, oldest first: all of them, or those whose mutation's `key` starts with the
 * filter's `key`.
 *
 * @example
 * const adding = useWrites<Todo>({ key: ['todos', 'add'] }).map((write) => write.input)
 */
export function useWrites<Input = unknown>(filter?: WritesFilter): readonly PendingWrite<Input>[] {
  const { state, bound } = useModel(WRITES, filter)
  const { tracker } = bound
  return useMemo(
    () => state.map((write) => tracker.view(write as PendingWrite<Input>)),
    [state, tracker],
  )
}
