import {expect, test} from 'vitest'
import {Recent} from '../src/cache/recent.ts'

test('all that the last build used stays, and of the rest only the newest that fit', () => {
  const recent = new Recent(({length}) => length, 4)
  for (const key of ['old', 'new', 'used']) recent.set(key, key.repeat(key === 'used' ? 9 : 1))
  recent.trim()
  recent.get('used')
  recent.trim()
  expect(['old', 'new', 'used'].filter((key) => recent.get(key))).toEqual(['new', 'used'])
})
