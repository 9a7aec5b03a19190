import {abstract, introduction, projectFiles, references, results} from './shared.ts'

export const article = {
  ...projectFiles('article', 'My article'),
  'main.md': ['[[titlepage]]\n', abstract, introduction, results, references].join('\n')
}
