/** Resolves a system identifier. It stays as written where there is no absolute base. */
export function resolveUri(reference: string, base: string | null): string {
  try {
    return new URL(reference, base ?? undefined).href;
  } catch {
    return reference;
  }
}
