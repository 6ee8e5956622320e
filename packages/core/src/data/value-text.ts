// Serializes values with devalue, and adds lone surrogates, `__proto__` fields and safe typed
// arrays. Pages contain this text, so its format must stay compatible.

import { parse, stringify } from 'devalue'
import { isPlainObject, typeName } from './plain-data.ts'

/**
 * Serializes a value, dates, maps, sets and big integers included. Throws for a function or a class
 * instance.
 */
export function toValueText(value: unknown): string {
  const text = stringify(value, { ...viewReducers(), Fields: toFields })
  // Half of a surrogate pair has no UTF-8 form, so a page or a back end would replace it.
  return text.replace(/\p{Surrogate}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`)
}

export function fromValueText(text: string): unknown {
  return parse(text, { Fields: Object.fromEntries })
}

/**
 * devalue throws for an object with a field named `__proto__`, which any JSON response may have.
 */
function toFields(value: unknown): [string, unknown][] | false {
  return isPlainObject(value) && Object.hasOwn(value, '__proto__') && Object.entries(value)
}

const VIEW_TYPES =
  'Int8 Uint8 Uint8Clamped Int16 Uint16 Float16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64'

/**
 * devalue writes the whole buffer behind a typed array, and a Node `Buffer` shares its buffer with
 * other requests' data. These reducers write only the view's own bytes, in devalue's format for a
 * whole buffer.
 */
function viewReducers(): Record<string, (value: unknown) => unknown> {
  const types = [...VIEW_TYPES.split(' ').map((type) => `${type}Array`), 'DataView']
  const reducerFor = (type: string) => (value: unknown) =>
    ArrayBuffer.isView(value) &&
    typeName(value) === type &&
    value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength)
  return Object.fromEntries(types.map((type) => [type, reducerFor(type)]))
}
