import { computed, effect, stop, type Ref } from 'vue'
import type { Binding } from './binding.ts'

/** A readonly shallow ref for each field of a state, and `state` for the whole, which narrows. */
export type StateRefs<State> = {
  readonly [Field in keyof State & string]: Readonly<Ref<State[Field]>>
} & { readonly state: Readonly<Ref<State>> }

type Method = (...args: never[]) => unknown

/** What a composable returns: refs of its state, and methods that see its current options. */
export function toResult<State extends object, Methods extends Record<string, Method>>(
  { state, refresh }: Binding<State>,
  methods: Methods,
): StateRefs<State> & Methods {
  const result: Record<string, unknown> = { state }
  for (const field in state.value) result[field] = computed(() => state.value[field])
  for (const [name, method] of Object.entries(methods)) {
    result[name] = (...args: never[]) => {
      // In an effect of its own, or a `watchEffect` that writes would follow the options and repeat.
      stop(effect(refresh))
      return method(...args)
    }
  }
  return result as StateRefs<State> & Methods
}
