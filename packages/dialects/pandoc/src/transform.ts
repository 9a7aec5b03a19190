import {outputPlanOf, type Run, resolve, type Steps, walk} from '@snekdown/core'
import {cellProjectOf} from '@snekdown/results/toolkit'
import {listNocite, placeBibliography} from './metadata/bibliography.ts'
import {collectMetadata, importMetadataFiles} from './metadata/collect.ts'
import {addCrossrefFile, openDefaults} from './metadata/defaults.ts'
import {loadFiles} from './metadata/files.ts'
import {addFront, topOf} from './metadata/front.ts'
import {addIncluded} from './metadata/included.ts'
import {applyMetadata, setDefaults} from './metadata/settings.ts'
import {metadataOf} from './metadata/store.ts'
import {readBlocks} from './read/blocks.ts'
import {readCitations} from './read/citations.ts'
import {readEmoji} from './read/emoji.ts'
import {linkTitles, setSlug} from './read/headings.ts'
import {readInlines} from './read/inlines.ts'
import {shareLinkAttributes} from './read/link-attributes.ts'
import {nestBlocks} from './read/nest.ts'
import {notesOf} from './read/notes.ts'
import {
  numberEquations,
  numberFigures,
  skipLeadingSections,
  skipUnnumberedChapters
} from './read/numbers.ts'
import {reportLeftOut} from './read/raw.ts'
import {replaceShortForms} from './read/replacements.ts'
import {linkSharedNotes} from './read/shared-notes.ts'
import {parseSnippets} from './read/snippets.ts'
import {linkItems} from './tex/bibitems.ts'
import {removeSkipped} from './tex/conditionals.ts'
import {startCounting} from './tex/counters.ts'
import {settleMainMatter} from './tex/divisions.ts'
import {fenceEnvironments} from './tex/fences.ts'
import {fillGlossaries} from './tex/glossaries.ts'
import {numberNoteLabels} from './tex/note-labels.ts'
import {openParallels} from './tex/parallel.ts'

/** The steps that come before those of a dialect that builds on this one. */
export function preparePandoc(run: Run): Steps {
  return {
    configure() {
      setDefaults(run)
      numberEquations(run)
      cellProjectOf(run).isPandoc = true
      // Pandoc looks for files from the working directory, whichever input names them.
      run.searchFolders = (_source, own) => [run.folder, own, resolve(run.file.cwd)]
      openDefaults(run)
    },
    preprocess: () => importMetadataFiles(run),
    instantiate() {
      removeSkipped(run)
      fenceEnvironments(run)
      openParallels(run)
      nestBlocks(run, run.tree, run.entry)
    }
  }
}

/** Turns Pandoc's nodes into those that Snekdown's own syntax gives. */
export function readPandoc(run: Run): Steps {
  return {
    *expand() {
      collectMetadata(run)
      addCrossrefFile(run)
      yield* loadFiles(run)
      applyMetadata(run)
      addIncluded(run)
      run.tree.children.splice(topOf(run), 0, ...startCounting(run))
      parseSnippets(run)
    },
    instantiate: [
      () => {
        shareLinkAttributes(run)
        linkSharedNotes(run)
        walk(run, [readBlocks(run)])
        parseSnippets(run)
        replaceShortForms(run)
        readEmoji(run)
      },
      readInlines(run),
      readCitations(run)
    ],
    collect() {
      fillGlossaries(run)
      linkItems(run)
      settleMainMatter(run)
      addFront(run)
      placeBibliography(run)
      for (const note of notesOf(run)) run.tree.children.push(note)
    },
    prepare: {heading: setSlug},
    resolve() {
      listNocite(run)
      numberFigures(run)
      skipUnnumberedChapters(run)
      skipLeadingSections(run)
    },
    number() {
      linkTitles(run)
      numberNoteLabels(run)
    },
    finish() {
      reportLeftOut(run)
      // In a host, front matter holds the host's own keys too.
      if (outputPlanOf(run).target !== undefined) metadataOf(run).reportUnused(run)
    }
  }
}
