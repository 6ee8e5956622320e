import { decode, encoderOf } from './encode.ts'
import { demandKey, type BuiltInStorage, type MaybePromise } from './storage.ts'
import { ALL, andThen, Turns } from './turns.ts'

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
  const turns = new Turns()
  return {
    get(key) {
      demandKey(key)
      const found = turns.read(key, () => backEnd.read(key))
      return andThen(found, (text) =>
        text === null || text === undefined ? undefined : decode(text),
      )
    },
    set(key, value, options) {
      demandKey(key)
      const encode = encoderOf(value)
      return turns.write(key, () =>
        andThen(encode(), (text) => backEnd.write(key, text, options?.ttl)),
      )
    },
    delete(key) {
      demandKey(key)
      return turns.write(key, () => backEnd.remove(key))
    },
    keys: () => turns.read(ALL, () => backEnd.list()),
    clear: () => turns.write(ALL, () => backEnd.empty()),
  }
}
