/** All that belongs to a user carries this: their responses, inputs, tokens and cookies. */
export const markerOf = (user: number) => `user~${user}~`

/** Every user whose marker is anywhere in a value. */
export function markersIn(value: unknown): string[] {
  const text = JSON.stringify(value, (_, part: unknown) => {
    if (part instanceof Error) return [Object.values(part), part.message, part.cause]
    return part instanceof Headers ? [...part] : part
  })
  return [...new Set(text?.replaceAll('%7E', '~').match(/user~\d+~/g))]
}

/** Says what is wrong, if a value that `user` can see holds anyone else's marker. */
export function leakIn(place: string, value: unknown, user: number): string[] {
  const others = markersIn(value).filter((marker) => marker !== markerOf(user))
  return others.map((marker) => `${place} of ${markerOf(user)} holds ${marker}`)
}
