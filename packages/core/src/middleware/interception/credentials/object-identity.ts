const ids = /* @__PURE__ */ new WeakMap<object, number>()
let lastId = 0

/** A number that is unique to one object in this process. */
export function objectId(object: object): number {
  if (!ids.has(object)) ids.set(object, ++lastId)
  return ids.get(object)!
}

/** A value as JSON, with each function and class instance written as its `objectId`. */
export function stringifyByIdentity(value: unknown): string {
  return JSON.stringify(value, (_name, part: unknown) => {
    if (Object(part) !== part) return typeof part === 'bigint' ? `${part}n` : part
    if (Array.isArray(part) || Object.getPrototypeOf(part) === Object.prototype) return part
    return { id: objectId(part as object) }
  })
}
