/** See `browser-scripts.ts`. */
declare module '*.ts?script' {
  const code: string
  export default code
}
