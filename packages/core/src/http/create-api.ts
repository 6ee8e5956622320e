import { rethrowControlFlow } from '../errors/control-flow.ts'
import type { RequestOptions, RequestSettings } from '../options/request-options.ts'
import { toRequestError } from '../errors/request-error.ts'
import { assertFunctions } from '../checks/assert-option.ts'
import type { Http } from './create-http.ts'

type Endpoint = (...args: never[]) => string | { url?: string | undefined }

type DataOf<Options> =
  Options extends Pick<RequestSettings<infer Data>, '~data' | 'schema'> ? Data : unknown

export type Api<Endpoints extends Record<keyof Endpoints, Endpoint>> = {
  [Name in keyof Endpoints]: (
    ...args: Parameters<Endpoints[Name]>
  ) => Promise<DataOf<ReturnType<Endpoints[Name]>>>
}

/**
 * Binds functions that return options into functions that send them.
 *
 * @example
 * const api = createApi(http, { user: (id: number) => requestOptions<User>(`/users/${id}`) })
 * const user = await api.user(7)
 */
export function createApi<Endpoints extends Record<keyof Endpoints, Endpoint>>(
  http: Http,
  endpoints: Endpoints,
): Api<Endpoints> {
  const record: Record<string, Endpoint> = endpoints
  assertFunctions(record, ...Object.keys(record))
  const bound = Object.entries(record).map(([name, endpoint]) => [
    name,
    async (...args: never[]) => {
      try {
        return await http.request(endpoint(...args) as RequestOptions)
      } catch (thrown) {
        rethrowControlFlow(thrown)
        throw toRequestError(thrown, name)
      }
    },
  ])
  return Object.fromEntries(bound) as Api<Endpoints>
}
