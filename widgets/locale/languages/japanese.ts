import type { Texts } from "../texts.ts";

/** The built-in words in Japanese, for a `Locale`. Model-translated. */
export const japanese: Readonly<Texts> = {
  close: "閉じる",
  closeNamed: (title) => `${title}を閉じる`,
  loading: "読み込み中",
  loadFailed: "読み込めませんでした",
  noOptions: "選択肢がありません",
  contextMenu: "コンテキストメニュー",
  keyName: (name) => name,
  deleteToClose: "Deleteキーで閉じます",

  notANumber: "数値を1つ入力してください",
  ambiguousNumber: (asWhole, asFraction) => `${asWhole}と${asFraction}のどちらかを入力してください`,
  tooManyDigits: "桁数が多すぎます",
  notAColor: "#1f5bd8のような色を入力してください",
  notADate: (pattern) => `日付を${pattern}の形式で入力してください`,
  tooEarly: (min) => `${min}以降の日付を選択してください`,
  tooLate: (max) => `${max}以前の日付を選択してください`,
  unavailable: "この日付は選択できません",

  yearHint: "年",
  monthHint: "月",
  dayHint: "日",
  chooseDate: "日付を選択",
  previousYear: "前の年",
  previousMonth: "前の月",
  nextMonth: "次の月",
  nextYear: "次の年",

  minimumOf: (label) => `${label}の最小値`,
  maximumOf: (label) => `${label}の最大値`,

  hue: "色相",
  opacity: "不透明度",
  hex: "16進数",
  colorArea: "彩度と明度",
  colorAreaValue: (saturation, brightness) => `彩度${saturation}、明度${brightness}`,

  chooseFile: "ファイルを選択",
  chooseFiles: "ファイルを選択",
  chooseFolder: "フォルダーを選択",
  clear: (label) => `${label}をクリア`,
  fileCount: (count) => `${count}個のファイル`,
  oneFileOnly: "ファイルを1つだけ選択してください",
  wrongFileType: (name, accept) => `${name}は${accept}形式ではありません`,
  wrongFileTypes: (count, accept) => `${count}個のファイルは${accept}形式ではありません`,
  noFilesOfType: (accept) => `フォルダーに${accept}形式のファイルがありません`,

  move: (label) => `${label}を移動`,
  resize: (label) => `${label}のサイズを変更`,
  moveWindowHelp: "矢印キーでウィンドウを移動します。",
  resizeWindowHelp: "Shiftキーと矢印キーでウィンドウのサイズを変更します。",

  pickUpHelp: "スペースキーで持ち上げます",
  pickedUp: (label) =>
    `${label}を持ち上げました。矢印キーで場所を選び、スペースキーで置きます。Escキーでキャンセルします。`,
  isOver: (label, target) => `${label}は${target}の上にあります。`,
  droppedOn: (label, target) => `${label}を${target}に置きました。`,
  notMoved: (label) => `${label}は移動されませんでした。`,
  nowhereToDrop: (label) => `${label}を置ける場所がありません。`,
  pickedUpAt: (label, position, count) =>
    `${count}個中${position}番目の${label}を持ち上げました。矢印キーで移動し、スペースキーで置きます。Escキーでキャンセルします。`,
  isAt: (label, position, count) => `${label}は${count}個中${position}番目です。`,
  droppedAt: (label, position, count) => `${label}を${count}個中${position}番目に置きました。`,
  isBackAt: (label, position, count) => `${label}は${count}個中${position}番目に戻りました。`,

  noData: "データがありません",
  noValue: "値なし",
  series: (position) => `系列${position}`,
  plotPoints: (count, first, last) => (count === 1 ? `${first}に1点。` : `${first}から${last}まで${count}点。`),
  plotSeries: (label, type, range) => `${label}（${type === "bar" ? "棒" : "折れ線"}）：${range}。`,
  plotRange: (lowest, highest) => `最小${lowest}、最大${highest}`,
  noValues: "値なし",
  magnitudes: ["k", "M", "G", "T"],
};
