import { HTTPException } from 'hono/http-exception'
import { validator } from 'hono/validator'
import * as v from 'valibot'

/** Checks one part of a request, and answers 400 with the field and the cause if it is wrong. */
export function validate<Part extends 'json' | 'param' | 'query' | 'header', Output>(
  part: Part,
  schema: v.GenericSchema<unknown, Output>,
) {
  return validator(part, (value) => {
    const result = v.safeParse(schema, value)
    if (result.success) return result.output
    const [issue] = result.issues
    throw new HTTPException(400, { message: `${v.getDotPath(issue) ?? part}: ${issue.message}` })
  })
}

export const text = (maxLength: number) =>
  v.pipe(v.string(), v.trim(), v.nonEmpty('Must not be blank'), v.maxLength(maxLength))

/** A whole number in a query string or a header. */
export const digits = v.pipe(
  v.string(),
  v.regex(/^\d{1,9}$/, 'Must be a whole number of up to nine digits'),
  v.transform(Number),
)
