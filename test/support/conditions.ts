import { setImmediate } from 'node:timers/promises'
import { until } from './real-io.ts'

/** Lets I/O run until `read` gives something, and returns that. */
export async function eventually<Value>(read: () => Value | undefined): Promise<Value> {
  await until(read)
  return read()!
}

/** Lets everything run that is not waiting for I/O or a timer. */
export async function drain(): Promise<void> {
  await setImmediate()
}

/** A weak reference keeps its target until the end of the task that used it. */
export async function collectGarbage(): Promise<void> {
  await drain()
  gc!()
  await drain()
}
