import {once} from 'node:events'
import {createServer} from 'node:http'
import {onTestFinished} from 'vitest'

/** A server on loopback, until the current test ends. A route is a body or a handler. */
export async function serve(routes = {}) {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request.url)
    const route = routes[request.url]
    if (typeof route === 'function') route(response)
    else response.writeHead(route === undefined ? 404 : 200).end(route)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return {origin: `http://127.0.0.1:${server.address().port}`, requests, routes}
}
