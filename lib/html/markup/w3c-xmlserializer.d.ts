declare module 'w3c-xmlserializer' {
  export default function serialize(node: object, options?: { requireWellFormed?: boolean }): string;
}
