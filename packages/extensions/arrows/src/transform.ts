import {type Document, type Steps, text} from '@snekdown/core'
import {arrowCharacters} from './arrows.ts'

export function drawArrows({settings}: Document): Steps {
  return {
    collect: {
      snekArrow({value, position}) {
        const drawn = settings.get('features.smart_arrows') ? arrowCharacters.get(value) : value
        return [text(drawn ?? value, position)]
      }
    }
  }
}
