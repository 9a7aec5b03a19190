import type {PreparedDocument} from '@snekdown/prepare'

const english = {
  search: 'Search',
  nothing: 'No results',
  previous: 'Previous',
  next: 'Next',
  dark: 'Dark mode',
  skip: 'Skip to the text',
  copy: 'Copy',
  link: 'Link to this section'
}

/** The words of a site's own controls. */
export type Words = typeof english & {contents: string}

/** In the order of the English ones. */
const translations: Record<string, string> = {
  de: 'Suchen|Keine Treffer|Zurück|Weiter|Dunkler Modus|Zum Text springen|Kopieren|Link zu diesem Abschnitt',
  es: 'Buscar|Sin resultados|Anterior|Siguiente|Modo oscuro|Saltar al texto|Copiar|Enlace a esta sección',
  fr: 'Rechercher|Aucun résultat|Précédent|Suivant|Mode sombre|Aller au texte|Copier|Lien vers cette section',
  it: 'Cerca|Nessun risultato|Precedente|Successivo|Modalità scura|Vai al testo|Copia|Link a questa sezione',
  ja: '検索|見つかりません|前へ|次へ|ダークモード|本文へ移動|コピー|この節へのリンク',
  nl: 'Zoeken|Geen resultaten|Vorige|Volgende|Donkere modus|Naar de tekst|Kopiëren|Link naar deze paragraaf',
  pl: 'Szukaj|Brak wyników|Wstecz|Dalej|Tryb ciemny|Przejdź do tekstu|Kopiuj|Link do tej sekcji',
  pt: 'Pesquisar|Sem resultados|Anterior|Próximo|Modo escuro|Ir para o texto|Copiar|Link para esta seção',
  ru: 'Поиск|Ничего не найдено|Назад|Далее|Тёмная тема|Перейти к тексту|Копировать|Ссылка на этот раздел',
  sv: 'Sök|Inga träffar|Föregående|Nästa|Mörkt läge|Hoppa till texten|Kopiera|Länk till detta avsnitt',
  zh: '搜索|没有结果|上一页|下一页|深色模式|跳到正文|复制|本节链接'
}

export function wordsOf(document: PreparedDocument): Words {
  const translated = translations[document.locale.replace(/-.*/, '')]?.split('|') ?? []
  const pairs = Object.entries(english).map(([key, word], index) => [
    key,
    translated[index] ?? word
  ])
  return {...Object.fromEntries(pairs), contents: document.label('contents')}
}
