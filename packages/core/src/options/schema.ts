import { createError, type ErrorDetails } from '../errors/request-error.ts'

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type Verdict<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly Issue[] }

/** The part of the Standard Schema interface (Zod, Valibot, ArkType and others) that is used. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (
      value: unknown,
    ) => Verdict<NoInfer<Output>> | Promise<Verdict<NoInfer<Output>>>
    readonly types?: { readonly output: Output } | undefined
  }
}

/** Gives the schema's output: at once, unless the schema itself is asynchronous. */
export function applySchema(
  schema: Schema | undefined,
  body: unknown,
  label: string | undefined,
  details?: ErrorDetails,
): unknown {
  if (!schema) return body
  const conclude = (verdict: Verdict<unknown>): unknown => {
    if (!verdict.issues) return verdict.value
    const [first] = verdict.issues
    const path = first?.path?.map((part) => String(typeof part === 'object' ? part.key : part))
    const place = path?.length ? ` at ${path.join('.')}` : ''
    throw createError(label, 'validation', `the data fails its schema${place}: ${first?.message}`, {
      ...details,
      body,
      cause: verdict.issues,
    })
  }
  const verdict = schema['~standard'].validate(body)
  return 'then' in verdict ? Promise.resolve(verdict).then(conclude) : conclude(verdict)
}
