import type {Kind} from '@snekdown/core'

const languages = 'en de es fr it ja nl pl pt ru sv zh'.split(' ')

/** A label in each of `languages`. */
function labelled(words: string): Kind {
  return {label: Object.fromEntries(words.split('|').map((word, at) => [languages[at], word]))}
}

/** From `proof` on they are never counted, and are here for their labels. */
export const kinds: Record<string, Kind> = {
  figure: labelled(
    'Figure|Abbildung|Figura|Figure|Figura|図{{number}}|Figuur|Rysunek|Figura|Рисунок|Figur|图'
  ),
  table: labelled(
    'Table|Tabelle|Tabla|Tableau|Tabella|表{{number}}|Tabel|Tabela|Tabela|Таблица|Tabell|表'
  ),
  equation: labelled(
    'Equation|Gleichung|Ecuación|Équation|Equazione|式{{number}}|Vergelijking|Równanie|Equação|Уравнение|Ekvation|公式'
  ),
  listing: labelled(
    'Listing|Listing|Listado|Listing|Listato|リスト{{number}}|Listing|Listing|Listagem|Листинг|Listning|代码'
  ),
  section: labelled(
    'Section|Abschnitt|Sección|Section|Sezione|{{number}}節|Paragraaf|Sekcja|Seção|Раздел|Avsnitt|第 {{number}} 节'
  ),
  chapter: labelled(
    'Chapter|Kapitel|Capítulo|Chapitre|Capitolo|第{{number}}章|Hoofdstuk|Rozdział|Capítulo|Глава|Kapitel|第 {{number}} 章'
  ),
  appendix: labelled(
    'Appendix|Anhang|Apéndice|Annexe|Appendice|付録{{number}}|Bijlage|Dodatek|Apêndice|Приложение|Bilaga|附录'
  ),
  part: labelled(
    'Part|Teil|Parte|Partie|Parte|第{{number}}部|Deel|Część|Parte|Часть|Del|第 {{number}} 部分'
  ),
  theorem: labelled(
    'Theorem|Satz|Teorema|Théorème|Teorema|定理{{number}}|Stelling|Twierdzenie|Teorema|Теорема|Sats|定理'
  ),
  lemma: labelled('Lemma|Lemma|Lema|Lemme|Lemma|補題{{number}}|Lemma|Lemat|Lema|Лемма|Lemma|引理'),
  corollary: labelled(
    'Corollary|Korollar|Corolario|Corollaire|Corollario|系{{number}}|Gevolg|Wniosek|Corolário|Следствие|Följdsats|推论'
  ),
  proposition: labelled(
    'Proposition|Proposition|Proposición|Proposition|Proposizione|命題{{number}}|Propositie|Stwierdzenie|Proposição|Утверждение|Proposition|命题'
  ),
  definition: labelled(
    'Definition|Definition|Definición|Définition|Definizione|定義{{number}}|Definitie|Definicja|Definição|Определение|Definition|定义'
  ),
  example: labelled(
    'Example|Beispiel|Ejemplo|Exemple|Esempio|例{{number}}|Voorbeeld|Przykład|Exemplo|Пример|Exempel|例'
  ),
  exercise: labelled(
    'Exercise|Aufgabe|Ejercicio|Exercice|Esercizio|演習{{number}}|Opgave|Ćwiczenie|Exercício|Упражнение|Övning|练习'
  ),
  remark: labelled(
    'Remark|Bemerkung|Observación|Remarque|Osservazione|注意{{number}}|Opmerking|Uwaga|Observação|Замечание|Anmärkning|注记'
  ),
  proof: labelled(
    'Proof|Beweis|Demostración|Démonstration|Dimostrazione|証明|Bewijs|Dowód|Demonstração|Доказательство|Bevis|证明'
  ),
  note: labelled('Note|Hinweis|Nota|Note|Nota|注記|Opmerking|Uwaga|Nota|Примечание|Obs|备注'),
  tip: labelled('Tip|Tipp|Consejo|Astuce|Suggerimento|ヒント|Tip|Wskazówka|Dica|Совет|Tips|提示'),
  important: labelled(
    'Important|Wichtig|Importante|Important|Importante|重要|Belangrijk|Ważne|Importante|Важно|Viktigt|重要'
  ),
  warning: labelled(
    'Warning|Warnung|Advertencia|Avertissement|Avvertenza|警告|Waarschuwing|Ostrzeżenie|Aviso|Предупреждение|Varning|警告'
  ),
  caution: labelled(
    'Caution|Vorsicht|Precaución|Attention|Attenzione|注意|Let op|Przestroga|Cuidado|Осторожно|Försiktighet|注意'
  ),
  abstract: labelled(
    'Abstract|Zusammenfassung|Resumen|Résumé|Sommario|概要|Samenvatting|Streszczenie|Resumo|Аннотация|Sammanfattning|摘要'
  ),
  continued: labelled(
    '(continued)|(Fortsetzung)|(continuación)|(suite)|(continua)|（続き）|(vervolg)|(ciąg dalszy)|(continuação)|(продолжение)|(forts.)|（续）'
  ),
  keywords: labelled(
    'Keywords|Schlagwörter|Palabras clave|Mots-clés|Parole chiave|キーワード|Trefwoorden|Słowa kluczowe|Palavras-chave|Ключевые слова|Nyckelord|关键词'
  ),
  contents: labelled(
    'Contents|Inhalt|Índice|Table des matières|Indice|目次|Inhoud|Spis treści|Sumário|Содержание|Innehåll|目录'
  ),
  figures: labelled(
    'List of Figures|Abbildungsverzeichnis|Índice de figuras|Table des figures|Elenco delle figure|図目次|Lijst van figuren|Spis rysunków|Lista de figuras|Список иллюстраций|Figurer|插图目录'
  ),
  tables: labelled(
    'List of Tables|Tabellenverzeichnis|Índice de tablas|Liste des tableaux|Elenco delle tabelle|表目次|Lijst van tabellen|Spis tabel|Lista de tabelas|Список таблиц|Tabeller|表格目录'
  )
}

/** The plurals of labels, in each of `languages`. English has its rule instead. */
const plurals: Record<string, Kind> = {
  figure: labelled('|Abbildungen|Figuras|Figures|Figure||Figuren|Rysunki|Figuras|Рисунки|Figurer'),
  table: labelled('|Tabellen|Tablas|Tableaux|Tabelle||Tabellen|Tabele|Tabelas|Таблицы|Tabeller'),
  equation: labelled(
    '|Gleichungen|Ecuaciones|Équations|Equazioni||Vergelijkingen|Równania|Equações|Уравнения|Ekvationer'
  ),
  listing: labelled(
    '|Listings|Listados|Listings|Listati||Listings|Listingi|Listagens|Листинги|Listningar'
  ),
  section: labelled(
    '|Abschnitte|Secciones|Sections|Sezioni||Paragrafen|Sekcje|Seções|Разделы|Avsnitt'
  ),
  chapter: labelled(
    '|Kapitel|Capítulos|Chapitres|Capitoli||Hoofdstukken|Rozdziały|Capítulos|Главы|Kapitel'
  ),
  appendix: labelled(
    'Appendices|Anhänge|Apéndices|Annexes|Appendici||Bijlagen|Dodatki|Apêndices|Приложения|Bilagor'
  ),
  theorem: labelled(
    '|Sätze|Teoremas|Théorèmes|Teoremi||Stellingen|Twierdzenia|Teoremas|Теоремы|Satser'
  )
}

/** A label whose plural is not known stays as it is. */
export function pluralOf(word: string, kind: string, language: string): string {
  const inLanguage = (table: Record<string, Kind>): string | undefined => {
    const label = table[kind]?.label
    return typeof label === 'object' ? label[language] : undefined
  }
  const known = word === inLanguage(kinds) && inLanguage(plurals)
  if (known || language !== 'en') return known || word
  return word.replace(/(?<=[^aeiou])y$/, 'ie').replace(/(?<=[a-rt-z])(?=\.?$)/, 's')
}
