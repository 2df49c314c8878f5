// Ordinary words, by language, after the domain of a country that speaks it. The list is
// model-labelled.

const LISTS = {
  Amharic: "et ኢትዮጵያ ዜና ትምህርት መጽሐፍ ሰላም",
  Arabic: "eg أخبار مدرسة كتاب السوق مطعم عام٢٠٢٠",
  Armenian: "am հայաստան գիրք դպրոց լուրեր խանութ",
  Azerbaijani: "az xəbərlər məktəb azərbaycan",
  Belarusian: "by навіны кнігі надворʼе слоўнік",
  Bengali: "bd বাংলাদেশ খবর বিদ্যালয় দোকান",
  Bulgarian: "bg новини училище българия книги",
  Burmese: "mm မြန်မာ သတင်း ကျောင်း စာအုပ် ကျွန်ုပ်",
  Catalan: "cat col·legi intel·ligència plaça català",
  Chinese: "cn 新闻 学校 图书馆 一起 第一 统一企业 二〇二六 t恤 丫头 1号店",
  Czech: "cz zprávy příliš žluťoučký kůň",
  Danish: "dk blåbær smørrebrød københavn",
  Dhivehi: "mv ދިވެހި ޚަބަރު",
  French: "fr été cœur français hôtel-de-ville noël",
  Georgian: "ge საქართველო წიგნი სკოლა ამბები",
  German: "de überholt bücher straße größe",
  Greek: "gr ελλάδα ειδήσεις βιβλίο σχολείο καφές νερό",
  Gujarati: "in ગુજરાત સમાચાર શાળા",
  Hebrew: "il חדשות ספרים שלום צה״ל ג׳ירפה",
  Hindi: "in समाचार किताब विद्यालय हिंदी ज़िंदगी दुःख",
  Hungarian: "hu időjárás könyv tűzoltó",
  Icelandic: "is þjóð veður fréttir",
  Japanese:
    "jp 東京 ニュース らーめん コーヒー ノート ノートpc pcノート ピアノ 一ノ瀬 山ノ内 ゾーン ノー 一 人々 お問い合わせ パソコン123 ジョン・スミス tシャツ",
  Kannada: "in ಕನ್ನಡ ಸುದ್ದಿ ಬೆಂಗಳೂರು",
  Kazakh: "kz қазақстан жаңалықтар кітап",
  Khmer: "kh កម្ពុជា ព័ត៌មាន សាលា ស្ត្រី",
  Korean: "kr 뉴스 학교 도서관 한국어 삼성sdi 大韓민국",
  Lao: "la ຂ່າວ ໂຮງຮຽນ ນ້ຳ",
  Lithuanian: "lt žinios ąžuolas mokytojų",
  Malayalam: "in മലയാളം വാർത്ത കേരളം",
  Maltese: "mt aħbarijiet ġurnal żgħażagħ",
  Mongolian: "mn мэдээ сургууль өдөр",
  Odia: "in ଓଡ଼ିଶା ଖବର",
  Persian: "ir فروشگاه کتاب پزشک ایران۱۴۰۰",
  Polish: "pl żółć książka wiadomości łódź",
  Portuguese: "br notícias coração são-paulo",
  Punjabi: "in ਪੰਜਾਬ ਖ਼ਬਰਾਂ ਸਕੂਲ",
  Romanian: "ro știri țară românia",
  Russian: "ru новости книга москва пример ёлка бар собор окна-24",
  Serbian: "rs вести књига ђак љубав",
  Sinhala: "lk පුවත් පාසල සිංහල හෝටලය",
  Spanish: "es españa niño información pingüino",
  Tamil: "in தமிழ் செய்திகள் கோவில்",
  Telugu: "in తెలుగు వార్తలు పుస్తకం",
  Thai: "th ข่าว โรงเรียน หนังสือ น้ำ ที่นี่",
  Tibetan: "cn བོད་ཡིག སློབ་གྲྭ",
  Turkish: "tr türkçe kırmızı ışık öğrenci",
  Ukrainian: "ua україна новини їжа ґанок мʼяч",
  Urdu: "pk خبریں اردو ٹیکنالوجی",
  Uzbek: "uz oʻzbekiston gʻalaba",
  Vietnamese: "vn tiếngviệt đànẵng phở trườnghọc",
  Yoruba: "ng yorùbá ọ̀rọ̀ ẹ̀kọ́",
};

export const WORDS = Object.entries(LISTS).map(([language, list]) => {
  const [country, ...words] = list.split(" ");
  return { language, country, words };
});

/** The words that pass for ASCII ones, or have a dot's twin, and so stay encoded under .com. */
export const ONLY_AT_HOME = "xəbərlər məktəb azərbaycan col·legi intel·ligència veður кітап".split(
  " ",
);
