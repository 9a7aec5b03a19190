// Builds `dist/` when the package is packed or installed from git.
// pnpm runs `prepare` after every install in a checkout, so there `prepack` builds instead.
// npm runs no `prepack` for a git URL.
const {npm_config_user_agent: agent = '', npm_lifecycle_event: event} = process.env

if (event === (agent.startsWith('pnpm/') ? 'prepack' : 'prepare')) await import('./setup.mjs')
