import { createError, type ErrorDetails } from '../errors/request-error.ts'

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type ValidationResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly Issue[] }

/**
 * The part of the Standard Schema interface (Zod, Valibot, ArkType and others) that Tidewell uses.
 */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (
      value: unknown,
    ) => ValidationResult<NoInfer<Output>> | Promise<ValidationResult<NoInfer<Output>>>
    readonly types?: { readonly output: Output } | undefined
  }
}

/** Validates `body` and returns the schema's output, as a promise only if the schema is async. */
export function applySchema(
  schema: Schema | undefined,
  body: unknown,
  label: string | undefined,
  details?: ErrorDetails,
): unknown {
  if (!schema) return body
  const unwrap = (result: ValidationResult<unknown>): unknown => {
    if (!result.issues) return result.value
    const [first] = result.issues
    const path = first?.path?.map((part) => String(typeof part === 'object' ? part.key : part))
    const place = path?.length ? ` at ${path.join('.')}` : ''
    throw createError(label, 'validation', `the data fails its schema${place}: ${first?.message}`, {
      ...details,
      body,
      cause: result.issues,
    })
  }
  const result = schema['~standard'].validate(body)
  return 'then' in result ? Promise.resolve(result).then(unwrap) : unwrap(result)
}
