import { quote, toKey } from '../code/text.ts'
import {
  COMPOSITIONS,
  mayBe,
  partsOf,
  propertiesOf,
  valuesOf,
  variantsOf,
} from '../schemas/composition.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import type { Responses } from './responses.ts'

const FLAG = /^(is_?)?stream(ing|ed)?$/i
const MODE = /^(alt|(stream|response)[_-]?(format|mode|type))$/i
const STREAMING_MODE = /^(sse|stream|streaming)$/i

/** A field by which a request asks for a stream or for a whole answer, and code for its value. */
export type StreamSetting = [name: string, code: string]

/**
 * The `fields` that a function must set so that the server streams, or does not, as the function's
 * type says.
 */
export function streamSettings(
  fields: [name: string, schema: SpecNode][],
  { stream }: Responses,
  isStream: boolean,
): StreamSetting[] {
  if (!stream) return []
  const settings = fields.flatMap(([name, schema]): StreamSetting[] => {
    const values = partsOf(schema, COMPOSITIONS).map(valuesOf).find(Boolean)
    if (FLAG.test(name) && (values ? values.includes(isStream) : mayBe(schema, 'boolean'))) {
      return [[name, String(isStream)]]
    }
    const modes = MODE.test(name) ? (values ?? []).filter((value) => typeof value === 'string') : []
    if (!modes.some((mode) => STREAMING_MODE.test(mode))) return []
    const [mode, another] = modes.filter((each) => STREAMING_MODE.test(each) === isStream)
    return mode === undefined || another !== undefined ? [] : [[name, quote(mode)]]
  })
  return [...new Map(settings)]
}

/** The name of a flag among `fields` that asks for a stream unless it is turned off. */
export function flagOnByDefault(fields: [name: string, schema: SpecNode][]): string | undefined {
  const isOn = (schema: SpecNode) => schema.nearest('default').value === true
  return fields.find(([name, schema]) => FLAG.test(name) && isOn(schema))?.[0]
}

/** The properties of a body, from each member if it is a union. */
export function fieldsOfBody(schema: SpecNode): [string, SpecNode][] {
  return [schema, ...variantsOf(schema)].flatMap((variant) => [...propertiesOf(variant)])
}

/** Code for an object with the settings added. */
export function withStreamSettings(object: string, settings: StreamSetting[]): string {
  if (!settings.length) return object
  return `{ ...${object}, ${settings.map(([name, code]) => `${toKey(name)}: ${code}`).join(', ')} }`
}
