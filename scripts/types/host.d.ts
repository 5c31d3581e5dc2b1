// The host's own types where the user's project has them (from lib.dom or @types/node), and else the least that tridom needs.

type Global<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise;

export type URL = Global<'URL', { readonly href: string }>;
export type AbortSignal = Global<'AbortSignal', { readonly aborted: boolean }>;
export type FormData = Global<'FormData', Iterable<[name: string, value: unknown]>>;
export {};
