'use client'

import { createWrites, type PendingWrite } from '@tidewell/core'
import type { WritesFilter } from '@tidewell/core/internal'
import { useMemo } from 'react'
import { useHandle } from './use-handle.ts'

/**
 * The pending writes, oldest first: all of them, or those whose mutation's `key` starts with the
 * filter's `key`.
 *
 * @example
 * const adding = useWrites<Todo>({ key: ['todos', 'add'] }).map((write) => write.input)
 */
export function useWrites<Input = unknown>(filter?: WritesFilter): readonly PendingWrite<Input>[] {
  const { state, tracker } = useHandle(createWrites<Input>, filter)
  return useMemo(() => state.map((write) => tracker.view(write)), [state, tracker])
}
