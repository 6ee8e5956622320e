/** A file on the device, as React Native's `FormData` takes one. */
export interface DeviceFile {
  uri: string
  name?: string
  type?: string
}

export type FormEntries = [name: string, value: string | Blob | DeviceFile][]

/** A form's fields. React Native's `FormData` cannot be iterated, and keeps numbers as they are. */
export function entriesOf(form: FormData | URLSearchParams): FormEntries {
  const entries = (form as { _parts?: FormEntries })._parts ?? form
  return [...entries].map(([name, value]) => [
    name,
    value && typeof value === 'object' && !Array.isArray(value) ? value : String(value as string),
  ])
}

/** Builds a form from its fields. `Form` may also be `URLSearchParams`. */
export function toForm(entries: FormEntries, Form = FormData): FormData {
  const form = new Form()
  for (const [name, value] of entries) form.append(name, value as Blob)
  return form
}
