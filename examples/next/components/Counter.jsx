'use client'
import {useState} from 'react'

export function Counter({children}) {
  const [turns, setTurns] = useState(0)
  return (
    <aside>
      {children}{' '}
      <button type="button" onClick={() => setTurns(turns + 1)}>
        Turns of the crank: {turns}
      </button>
    </aside>
  )
}
