// The labels of the built-in kinds, in the languages besides English.

const languages = 'de es fr it ja nl pl pt ru sv zh'.split(' ')

const labels: Record<string, string> = {
  figure: 'Abbildung|Figura|Figure|Figura|図{{number}}|Figuur|Rysunek|Figura|Рисунок|Figur|图',
  table: 'Tabelle|Tabla|Tableau|Tabella|表{{number}}|Tabel|Tabela|Tabela|Таблица|Tabell|表',
  equation:
    'Gleichung|Ecuación|Équation|Equazione|式{{number}}|Vergelijking|Równanie|Equação|Уравнение|Ekvation|公式',
  listing:
    'Listing|Listado|Listing|Listato|リスト{{number}}|Listing|Listing|Listagem|Листинг|Listning|代码',
  section:
    'Abschnitt|Sección|Section|Sezione|{{number}}節|Paragraaf|Sekcja|Seção|Раздел|Avsnitt|第 {{number}} 节',
  chapter:
    'Kapitel|Capítulo|Chapitre|Capitolo|第{{number}}章|Hoofdstuk|Rozdział|Capítulo|Глава|Kapitel|第 {{number}} 章',
  appendix:
    'Anhang|Apéndice|Annexe|Appendice|付録{{number}}|Bijlage|Dodatek|Apêndice|Приложение|Bilaga|附录',
  part: 'Teil|Parte|Partie|Parte|第{{number}}部|Deel|Część|Parte|Часть|Del|第 {{number}} 部分',
  theorem:
    'Satz|Teorema|Théorème|Teorema|定理{{number}}|Stelling|Twierdzenie|Teorema|Теорема|Sats|定理',
  lemma: 'Lemma|Lema|Lemme|Lemma|補題{{number}}|Lemma|Lemat|Lema|Лемма|Lemma|引理',
  corollary:
    'Korollar|Corolario|Corollaire|Corollario|系{{number}}|Gevolg|Wniosek|Corolário|Следствие|Följdsats|推论',
  proposition:
    'Proposition|Proposición|Proposition|Proposizione|命題{{number}}|Propositie|Stwierdzenie|Proposição|Утверждение|Proposition|命题',
  definition:
    'Definition|Definición|Définition|Definizione|定義{{number}}|Definitie|Definicja|Definição|Определение|Definition|定义',
  example:
    'Beispiel|Ejemplo|Exemple|Esempio|例{{number}}|Voorbeeld|Przykład|Exemplo|Пример|Exempel|例',
  exercise:
    'Aufgabe|Ejercicio|Exercice|Esercizio|演習{{number}}|Opgave|Ćwiczenie|Exercício|Упражнение|Övning|练习',
  remark:
    'Bemerkung|Observación|Remarque|Osservazione|注意{{number}}|Opmerking|Uwaga|Observação|Замечание|Anmärkning|注记',
  proof:
    'Beweis|Demostración|Démonstration|Dimostrazione|証明|Bewijs|Dowód|Demonstração|Доказательство|Bevis|证明',
  note: 'Hinweis|Nota|Note|Nota|注記|Opmerking|Uwaga|Nota|Примечание|Obs|备注',
  tip: 'Tipp|Consejo|Astuce|Suggerimento|ヒント|Tip|Wskazówka|Dica|Совет|Tips|提示',
  important:
    'Wichtig|Importante|Important|Importante|重要|Belangrijk|Ważne|Importante|Важно|Viktigt|重要',
  warning:
    'Warnung|Advertencia|Avertissement|Avvertenza|警告|Waarschuwing|Ostrzeżenie|Aviso|Предупреждение|Varning|警告',
  caution:
    'Vorsicht|Precaución|Attention|Attenzione|注意|Let op|Przestroga|Cuidado|Осторожно|Försiktighet|注意',
  abstract:
    'Zusammenfassung|Resumen|Résumé|Sommario|概要|Samenvatting|Streszczenie|Resumo|Аннотация|Sammanfattning|摘要',
  continued:
    '(Fortsetzung)|(continuación)|(suite)|(continua)|（続き）|(vervolg)|(ciąg dalszy)|(continuação)|(продолжение)|(forts.)|（续）',
  keywords:
    'Schlagwörter|Palabras clave|Mots-clés|Parole chiave|キーワード|Trefwoorden|Słowa kluczowe|Palavras-chave|Ключевые слова|Nyckelord|关键词',
  contents:
    'Inhalt|Índice|Table des matières|Indice|目次|Inhoud|Spis treści|Sumário|Содержание|Innehåll|目录',
  figures:
    'Abbildungsverzeichnis|Índice de figuras|Table des figures|Elenco delle figure|図目次|Lijst van figuren|Spis rysunków|Lista de figuras|Список иллюстраций|Figurer|插图目录',
  tables:
    'Tabellenverzeichnis|Índice de tablas|Liste des tableaux|Elenco delle tabelle|表目次|Lijst van tabellen|Spis tabel|Lista de tabelas|Список таблиц|Tabeller|表格目录',
  index:
    'Stichwortverzeichnis|Índice alfabético|Index|Indice analitico|索引|Index|Skorowidz|Índice remissivo|Предметный указатель|Sakregister|索引'
}

const plurals: Record<string, string> = {
  figure: 'Abbildungen|Figuras|Figures|Figure||Figuren|Rysunki|Figuras|Рисунки|Figurer',
  table: 'Tabellen|Tablas|Tableaux|Tabelle||Tabellen|Tabele|Tabelas|Таблицы|Tabeller',
  equation:
    'Gleichungen|Ecuaciones|Équations|Equazioni||Vergelijkingen|Równania|Equações|Уравнения|Ekvationer',
  listing: 'Listings|Listados|Listings|Listati||Listings|Listingi|Listagens|Листинги|Listningar',
  section: 'Abschnitte|Secciones|Sections|Sezioni||Paragrafen|Sekcje|Seções|Разделы|Avsnitt',
  chapter: 'Kapitel|Capítulos|Chapitres|Capitoli||Hoofdstukken|Rozdziały|Capítulos|Главы|Kapitel',
  appendix: 'Anhänge|Apéndices|Annexes|Appendici||Bijlagen|Dodatki|Apêndices|Приложения|Bilagor',
  theorem: 'Sätze|Teoremas|Théorèmes|Teoremi||Stellingen|Twierdzenia|Teoremas|Теоремы|Satser'
}

export function translateLabel(
  kind: string,
  language: string,
  isPlural = false
): string | undefined {
  const words = (isPlural ? plurals : labels)[kind]
  return (typeof words === 'string' && words.split('|')[languages.indexOf(language)]) || undefined
}
