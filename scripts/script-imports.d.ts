/** See `browser-scripts.ts`. */
declare module '*.ts?script' {
  const code: string
  export default code
}

declare module '*?raw' {
  const text: string
  export default text
}
