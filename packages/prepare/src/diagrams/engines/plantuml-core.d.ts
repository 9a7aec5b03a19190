declare module '@plantuml/core' {
  export function renderToString(
    lines: string[],
    onSuccess: (svg: string) => void,
    onError: (reason: string) => void
  ): void
}

declare module '@plantuml/core/*'
