import type { Texts } from "../texts.ts";

/** The built-in words in Arabic, for a `Locale`. Model-translated. */
export const arabic: Readonly<Texts> = {
  close: "إغلاق",
  closeNamed: (title) => `إغلاق ${title}`,
  loading: "جارٍ التحميل",
  loadFailed: "تعذّر التحميل",
  noOptions: "لا توجد خيارات",
  contextMenu: "قائمة السياق",
  keyName: (name) => name,
  deleteToClose: "اضغط على Delete للإغلاق",

  notANumber: "أدخل رقمًا واحدًا",
  ambiguousNumber: (asWhole, asFraction) => `هل تقصد ${asWhole} أم ${asFraction}؟ أدخل أحدهما`,
  tooManyDigits: "عدد خانات هذا الرقم كبير جدًا",
  notAColor: "أدخل لونًا مثل 1f5bd8",
  notADate: (pattern) => `أدخل التاريخ بالصيغة ${pattern}`,
  tooEarly: (min) => `اختر ${min} أو تاريخًا بعده`,
  tooLate: (max) => `اختر ${max} أو تاريخًا قبله`,
  unavailable: "هذا التاريخ غير متاح",

  yearHint: "سنة",
  monthHint: "شهر",
  dayHint: "يوم",
  chooseDate: "اختيار التاريخ",
  previousYear: "السنة السابقة",
  previousMonth: "الشهر السابق",
  nextMonth: "الشهر التالي",
  nextYear: "السنة التالية",

  minimumOf: (label) => `الحد الأدنى: ${label}`,
  maximumOf: (label) => `الحد الأقصى: ${label}`,

  hue: "درجة اللون",
  opacity: "العتامة",
  hex: "سداسي عشري",
  colorArea: "التشبع والسطوع",
  colorAreaValue: (saturation, brightness) => `التشبع ${saturation}، السطوع ${brightness}`,

  chooseFile: "اختر ملفًا",
  chooseFiles: "اختر ملفات",
  chooseFolder: "اختر مجلدًا",
  clear: (label) => `مسح ${label}`,
  fileCount: (count) => `عدد الملفات: ${count}`,
  oneFileOnly: "اختر ملفًا واحدًا فقط",
  wrongFileType: (name, accept) => `${name} ليس من النوع ${accept}`,
  wrongFileTypes: (count, accept) => `عدد الملفات التي ليست من النوع ${accept}: ${count}`,
  noFilesOfType: (accept) => `لا يحتوي المجلد على ملفات من النوع ${accept}`,

  move: (label) => `نقل ${label}`,
  resize: (label) => `تغيير حجم ${label}`,
  moveWindowHelp: "تنقل مفاتيح الأسهم النافذة.",
  resizeWindowHelp: "يغيّر Shift مع مفاتيح الأسهم حجم النافذة.",

  pickUpHelp: "اضغط على مفتاح المسافة لالتقاطه",
  pickedUp: (label) => `تم التقاط ${label}. اختر مكانًا بالأسهم، وأفلته بمفتاح المسافة، أو ألغِ بمفتاح Escape.`,
  isOver: (label, target) => `${label} فوق ${target}.`,
  droppedOn: (label, target) => `تم إفلات ${label} على ${target}.`,
  notMoved: (label) => `لم يتم نقل ${label}.`,
  nowhereToDrop: (label) => `لا يوجد مكان لإفلات ${label}.`,
  pickedUpAt: (label, position, count) =>
    `تم التقاط ${label} في الموضع ${position} من ${count}. حرّكه بالأسهم، وأفلته بمفتاح المسافة، أو ألغِ بمفتاح Escape.`,
  isAt: (label, position, count) => `${label} في الموضع ${position} من ${count}.`,
  droppedAt: (label, position, count) => `تم إفلات ${label} في الموضع ${position} من ${count}.`,
  isBackAt: (label, position, count) => `عاد ${label} إلى الموضع ${position} من ${count}.`,

  noData: "لا توجد بيانات",
  noValue: "لا توجد قيمة",
  series: (position) => `السلسلة ${position}`,
  plotPoints: (count, first, last) =>
    count === 1 ? `نقطة واحدة عند ${first}.` : `عدد النقاط ${count}، من ${first} إلى ${last}.`,
  plotSeries: (label, type, range) => `${label} (${type === "bar" ? "أعمدة" : "خط"}): ${range}.`,
  plotRange: (lowest, highest) => `الأدنى ${lowest}، الأعلى ${highest}`,
  noValues: "لا توجد قيم",
  magnitudes: ["k", "M", "G", "T"],
};
