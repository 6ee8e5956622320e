import { decode, encoderOf } from './encode.ts'
import { assertKey, type BuiltInStorage, type MaybePromise } from '../storage.ts'
import { ALL_KEYS, andThen, createKeyedQueue } from './keyed-queue.ts'

/** One namespace of a back end that holds only text. */
interface TextBackEnd {
  read(key: string): MaybePromise<unknown>
  write(key: string, text: string, ttl: number | undefined): MaybePromise<unknown>
  remove(key: string): MaybePromise<unknown>
  list(): MaybePromise<string[]>
  empty(): MaybePromise<unknown>
}

/** Keeps structured values on a text back end. It is synchronous wherever the back end is. */
export function textStorage(backEnd: TextBackEnd): BuiltInStorage {
  const queue = createKeyedQueue()
  return {
    get(key) {
      assertKey(key)
      const found = queue.read(key, () => backEnd.read(key))
      return andThen(found, (text) =>
        text === null || text === undefined ? undefined : decode(text),
      )
    },
    set(key, value, options) {
      assertKey(key)
      const encode = encoderOf(value)
      return queue.write(key, () =>
        andThen(encode(), (text) => backEnd.write(key, text, options?.ttl)),
      )
    },
    delete(key) {
      assertKey(key)
      return queue.write(key, () => backEnd.remove(key))
    },
    keys: () => queue.read(ALL_KEYS, () => backEnd.list()),
    clear: () => queue.write(ALL_KEYS, () => backEnd.empty()),
  }
}
