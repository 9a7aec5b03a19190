import {expect, test} from 'vitest'
import {convert} from '../../../../test/support/pipeline.ts'

const files = {'Glossary.toml': '[NN]\nlong = "neural net"\n[MR]\nlong = "mRNA dose"'}

test.each([
  ['A ~NN, a ~NN', {class: 'article'}, 'A neural net (NN), a NN'],
  ['Two ~NNs', {class: 'book'}, 'Two neural nets (NNs)'],
  ['A ~~NN', {class: 'book'}, 'A neural net'],
  ['~NN', {term_first: '{{short}} ({{long}})'}, 'NN (neural net)'],
  ['~NNs learn', {}, 'Neural nets learn'],
  ['Yes. *~NNs* learn', {}, 'Yes. Neural nets learn'],
  ['Some, e.g. ~NNs', {}, 'Some, e.g. neural nets'],
  ['A *~NN*', {}, 'A neural net'],
  ['~MR', {}, 'mRNA dose']
])('%s with %j', (source, style, expected) => {
  expect(
    convert(source, {files, settings: {style}})
      .html.replace(/<[^>]*>/g, '')
      .trim()
  ).toBe(expected)
})
