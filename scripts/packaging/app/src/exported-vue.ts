/* oxlint-disable react/rules-of-hooks */

// Never run. With `declaration` on, the compiler must find a name for what each function returns.

import * as tidewell from '@tidewell/vue'
import { endpoints, everyone } from './endpoints.js'

export const useClient = () => tidewell.useClient()
export const useUser = () => tidewell.useQuery(endpoints.user(7))
export const useUserFields = () => ({ ...useUser() })
export const useUsers = () => tidewell.useQueries([endpoints.user(7), endpoints.user(8)])
export const useEveryone = () => tidewell.useInfiniteQuery(everyone)
export const useRename = () => tidewell.useMutation({ request: endpoints.rename })
export const useChat = () => tidewell.useStream({ url: '/chat', collect: tidewell.toText() })
export const useIsFetching = () => tidewell.useIsFetching()
export const useAwaitedUser = async () => await useUser()
