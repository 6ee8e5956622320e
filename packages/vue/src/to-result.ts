import { computed, effect, stop, type Ref } from 'vue'
import type { BoundHandle } from './bound-handle.ts'

/**
 * A readonly shallow ref for each field of a state. The ref `state` holds the whole state, whose
 * type narrows.
 */
export type StateRefs<State> = {
  readonly [Field in keyof State & string]: Readonly<Ref<State[Field]>>
} & { readonly state: Readonly<Ref<State>> }

type Method = (...args: never[]) => unknown

/** What a composable returns: refs of its state, and methods that see its current options. */
export function toResult<State extends object, Methods extends Record<string, Method>>(
  { state, commit }: BoundHandle<State>,
  methods: Methods,
): StateRefs<State> & Methods {
  const result: Record<string, unknown> = { state }
  for (const field in state.value) result[field] = computed(() => state.value[field])
  for (const [name, method] of Object.entries(methods)) {
    result[name] = (...args: never[]) => {
      // The options are read in a throwaway effect. Otherwise a `watchEffect` that calls the method
      // would track them, and call it again whenever they change.
      stop(effect(commit))
      return method(...args)
    }
  }
  return result as StateRefs<State> & Methods
}
