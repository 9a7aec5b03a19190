// The labels of the built-in kinds and the words of gaps, in the languages besides English.

const languages = 'de es fr it ja nl pl pt ru sv zh cs da fi id ko nb tr vi'.split(' ')

const labels: Record<string, string> = {
  figure:
    'Abbildung|Figura|Figure|Figura|図{{number}}|Figuur|Rysunek|Figura|Рисунок|Figur|图|Obrázek|Figur|Kuva|Gambar|그림|Figur|Şekil|Hình',
  table:
    'Tabelle|Tabla|Tableau|Tabella|表{{number}}|Tabel|Tabela|Tabela|Таблица|Tabell|表|Tabulka|Tabel|Taulukko|Tabel|표|Tabell|Tablo|Bảng',
  equation:
    'Gleichung|Ecuación|Équation|Equazione|式{{number}}|Vergelijking|Równanie|Equação|Уравнение|Ekvation|公式|Rovnice|Ligning|Yhtälö|Persamaan|식|Ligning|Denklem|Phương trình',
  listing:
    'Listing|Listado|Listing|Listato|リスト{{number}}|Listing|Listing|Listagem|Листинг|Listning|代码|Výpis|Kodeeksempel|Listaus|Kode|코드|Kodeeksempel|Kod|Đoạn mã',
  section:
    'Abschnitt|Sección|Section|Sezione|{{number}}節|Paragraaf|Sekcja|Seção|Раздел|Avsnitt|第 {{number}} 节|Oddíl|Afsnit|Osio|Subbab|{{number}}절|Avsnitt|Kesim|Mục',
  chapter:
    'Kapitel|Capítulo|Chapitre|Capitolo|第{{number}}章|Hoofdstuk|Rozdział|Capítulo|Глава|Kapitel|第 {{number}} 章|Kapitola|Kapitel|Luku|Bab|제{{number}}장|Kapittel|Bölüm|Chương',
  appendix:
    'Anhang|Apéndice|Annexe|Appendice|付録{{number}}|Bijlage|Dodatek|Apêndice|Приложение|Bilaga|附录|Příloha|Bilag|Liite|Lampiran|부록|Vedlegg|Ek|Phụ lục',
  part: 'Teil|Parte|Partie|Parte|第{{number}}部|Deel|Część|Parte|Часть|Del|第 {{number}} 部分|Část|Del|Osa|Bagian|제{{number}}부|Del|Kısım|Phần',
  theorem:
    'Satz|Teorema|Théorème|Teorema|定理{{number}}|Stelling|Twierdzenie|Teorema|Теорема|Sats|定理|Věta|Sætning|Lause|Teorema|정리|Teorem|Teorem|Định lý',
  lemma:
    'Lemma|Lema|Lemme|Lemma|補題{{number}}|Lemma|Lemat|Lema|Лемма|Lemma|引理|Lemma|Lemma|Lemma|Lema|보조정리|Lemma|Lemma|Bổ đề',
  corollary:
    'Korollar|Corolario|Corollaire|Corollario|系{{number}}|Gevolg|Wniosek|Corolário|Следствие|Följdsats|推论|Důsledek|Korollar|Seuraus|Akibat|따름정리|Korollar|Sonuç|Hệ quả',
  proposition:
    'Proposition|Proposición|Proposition|Proposizione|命題{{number}}|Propositie|Stwierdzenie|Proposição|Утверждение|Proposition|命题|Tvrzení|Proposition|Propositio|Proposisi|명제|Proposisjon|Önerme|Mệnh đề',
  definition:
    'Definition|Definición|Définition|Definizione|定義{{number}}|Definitie|Definicja|Definição|Определение|Definition|定义|Definice|Definition|Määritelmä|Definisi|정의|Definisjon|Tanım|Định nghĩa',
  example:
    'Beispiel|Ejemplo|Exemple|Esempio|例{{number}}|Voorbeeld|Przykład|Exemplo|Пример|Exempel|例|Příklad|Eksempel|Esimerkki|Contoh|예제|Eksempel|Örnek|Ví dụ',
  exercise:
    'Aufgabe|Ejercicio|Exercice|Esercizio|演習{{number}}|Opgave|Ćwiczenie|Exercício|Упражнение|Övning|练习|Cvičení|Opgave|Tehtävä|Latihan|연습문제|Oppgave|Alıştırma|Bài tập',
  remark:
    'Bemerkung|Observación|Remarque|Osservazione|注意{{number}}|Opmerking|Uwaga|Observação|Замечание|Anmärkning|注记|Poznámka|Bemærkning|Huomautus|Catatan|비고|Merknad|Açıklama|Nhận xét',
  proof:
    'Beweis|Demostración|Démonstration|Dimostrazione|証明|Bewijs|Dowód|Demonstração|Доказательство|Bevis|证明|Důkaz|Bevis|Todistus|Bukti|증명|Bevis|Kanıt|Chứng minh',
  note: 'Hinweis|Nota|Note|Nota|注記|Opmerking|Uwaga|Nota|Примечание|Obs|备注|Poznámka|Bemærk|Huomaa|Catatan|참고|Merk|Not|Ghi chú',
  tip: 'Tipp|Consejo|Astuce|Suggerimento|ヒント|Tip|Wskazówka|Dica|Совет|Tips|提示|Tip|Tip|Vinkki|Kiat|팁|Tips|İpucu|Mẹo',
  important:
    'Wichtig|Importante|Important|Importante|重要|Belangrijk|Ważne|Importante|Важно|Viktigt|重要|Důležité|Vigtigt|Tärkeää|Penting|중요|Viktig|Önemli|Quan trọng',
  warning:
    'Warnung|Advertencia|Avertissement|Avvertenza|警告|Waarschuwing|Ostrzeżenie|Aviso|Предупреждение|Varning|警告|Varování|Advarsel|Varoitus|Peringatan|경고|Advarsel|Uyarı|Cảnh báo',
  caution:
    'Vorsicht|Precaución|Attention|Attenzione|注意|Let op|Przestroga|Cuidado|Осторожно|Försiktighet|注意|Pozor|Forsigtig|Varo|Perhatian|주의|Forsiktig|Dikkat|Thận trọng',
  abstract:
    'Zusammenfassung|Resumen|Résumé|Sommario|概要|Samenvatting|Streszczenie|Resumo|Аннотация|Sammanfattning|摘要|Abstrakt|Resumé|Tiivistelmä|Abstrak|초록|Sammendrag|Özet|Tóm tắt',
  continued:
    '(Fortsetzung)|(continuación)|(suite)|(continua)|（続き）|(vervolg)|(ciąg dalszy)|(continuação)|(продолжение)|(forts.)|（续）|(pokračování)|(fortsat)|(jatkuu)|(lanjutan)|(계속)|(forts.)|(devam)|(tiếp theo)',
  keywords:
    'Schlagwörter|Palabras clave|Mots-clés|Parole chiave|キーワード|Trefwoorden|Słowa kluczowe|Palavras-chave|Ключевые слова|Nyckelord|关键词|Klíčová slova|Nøgleord|Avainsanat|Kata kunci|주제어|Nøkkelord|Anahtar sözcükler|Từ khóa',
  contents:
    'Inhalt|Índice|Table des matières|Indice|目次|Inhoud|Spis treści|Sumário|Содержание|Innehåll|目录|Obsah|Indhold|Sisällys|Daftar Isi|목차|Innhold|İçindekiler|Mục lục',
  figures:
    'Abbildungsverzeichnis|Índice de figuras|Table des figures|Elenco delle figure|図目次|Lijst van figuren|Spis rysunków|Lista de figuras|Список иллюстраций|Figurer|插图目录|Seznam obrázků|Figurer|Kuvat|Daftar Gambar|그림 목차|Figurer|Şekil Listesi|Danh sách hình',
  tables:
    'Tabellenverzeichnis|Índice de tablas|Liste des tableaux|Elenco delle tabelle|表目次|Lijst van tabellen|Spis tabel|Lista de tabelas|Список таблиц|Tabeller|表格目录|Seznam tabulek|Tabeller|Taulukot|Daftar Tabel|표 목차|Tabeller|Tablo Listesi|Danh sách bảng',
  references:
    'Literatur|Referencias|Références|Bibliografia|参考文献|Literatuur|Bibliografia|Referências|Литература|Referenser|参考文献|Literatura|Litteratur|Lähteet|Daftar Pustaka|참고 문헌|Referanser|Kaynakça|Tài liệu tham khảo',
  listings:
    'Listingverzeichnis|Índice de listados|Liste des listings|Elenco dei listati|リスト目次|Lijst van listings|Spis listingów|Lista de listagens|Список листингов|Listningar|代码目录|Seznam výpisů|Kodeeksempler|Listaukset|Daftar Kode|코드 목차|Kodeeksempler|Kod Listesi|Danh sách đoạn mã',
  index:
    'Stichwortverzeichnis|Índice alfabético|Index|Indice analitico|索引|Index|Skorowidz|Índice remissivo|Предметный указатель|Sakregister|索引|Rejstřík|Stikordsregister|Hakemisto|Indeks|찾아보기|Register|Dizin|Chỉ mục',
  missingFigure:
    'Abbildung fehlt|Falta la figura|Figure manquante|Figura mancante|図がありません|Figuur ontbreekt|Brak rysunku|Figura ausente|Рисунок отсутствует|Figur saknas|缺少图片|Obrázek chybí|Figur mangler|Kuva puuttuu|Gambar tidak tersedia|그림 없음|Figur mangler|Şekil eksik|Thiếu hình',
  missingTable:
    'Tabelle fehlt|Falta la tabla|Tableau manquant|Tabella mancante|表がありません|Tabel ontbreekt|Brak tabeli|Tabela ausente|Таблица отсутствует|Tabell saknas|缺少表格|Tabulka chybí|Tabel mangler|Taulukko puuttuu|Tabel tidak tersedia|표 없음|Tabell mangler|Tablo eksik|Thiếu bảng',
  interactive:
    'Interaktiver Inhalt|Contenido interactivo|Contenu interactif|Contenuto interattivo|インタラクティブな内容|Interactieve inhoud|Treść interaktywna|Conteúdo interativo|Интерактивное содержимое|Interaktivt innehåll|交互式内容|Interaktivní obsah|Interaktivt indhold|Vuorovaikutteinen sisältö|Konten interaktif|대화형 콘텐츠|Interaktivt innhold|Etkileşimli içerik|Nội dung tương tác',
  drawing:
    'Zeichnung in TeX|Dibujo en TeX|Dessin en TeX|Disegno in TeX|TeXの図|Tekening in TeX|Rysunek w TeX-u|Desenho em TeX|Рисунок в TeX|Ritning i TeX|TeX 绘图|Kresba v TeXu|Tegning i TeX|TeX-piirros|Gambar TeX|TeX 그림|Tegning i TeX|TeX çizimi|Hình vẽ TeX',
  rows: 'Zeilen|Filas|Lignes|Righe|行|Rijen|Wiersze|Linhas|Строки|Rader|行|Řádky|Rækker|Rivit|Baris|행|Rader|Satırlar|Hàng'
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
  return (
    (typeof words === 'string' &&
      words.split('|')[languages.indexOf(language === 'no' ? 'nb' : language)]) ||
    undefined
  )
}
