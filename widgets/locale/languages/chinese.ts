import type { Texts } from "../texts.ts";

/** The built-in words in Simplified Chinese, for a `Locale`. Model-translated. */
export const chinese: Readonly<Texts> = {
  close: "关闭",
  closeNamed: (title) => `关闭${title}`,
  loading: "正在加载",
  loadFailed: "无法加载",
  noOptions: "没有选项",
  contextMenu: "上下文菜单",
  keyName: (name) => name,
  deleteToClose: "按 Delete 键关闭",

  notANumber: "请输入一个数字",
  ambiguousNumber: (asWhole, asFraction) => `是 ${asWhole} 还是 ${asFraction}？请输入其中一个`,
  tooManyDigits: "该数字位数过多",
  notAColor: "请输入颜色，例如 #1f5bd8",
  notADate: (pattern) => `请按${pattern}格式输入日期`,
  tooEarly: (min) => `请选择 ${min} 或之后的日期`,
  tooLate: (max) => `请选择 ${max} 或之前的日期`,
  unavailable: "该日期不可用",

  yearHint: "年",
  monthHint: "月",
  dayHint: "日",
  chooseDate: "选择日期",
  previousYear: "上一年",
  previousMonth: "上个月",
  nextMonth: "下个月",
  nextYear: "下一年",

  minimumOf: (label) => `${label}最小值`,
  maximumOf: (label) => `${label}最大值`,

  hue: "色相",
  opacity: "不透明度",
  hex: "十六进制",
  colorArea: "饱和度和亮度",
  colorAreaValue: (saturation, brightness) => `饱和度 ${saturation}，亮度 ${brightness}`,

  chooseFile: "选择文件",
  chooseFiles: "选择文件",
  chooseFolder: "选择文件夹",
  clear: (label) => `清除${label}`,
  fileCount: (count) => `${count} 个文件`,
  oneFileOnly: "只能选择一个文件",
  wrongFileType: (name, accept) => `${name} 不是 ${accept} 类型`,
  wrongFileTypes: (count, accept) => `${count} 个文件不是 ${accept} 类型`,
  noFilesOfType: (accept) => `文件夹中没有 ${accept} 类型的文件`,

  move: (label) => `移动${label}`,
  resize: (label) => `调整${label}的大小`,
  moveWindowHelp: "用方向键移动窗口。",
  resizeWindowHelp: "用 Shift 加方向键调整窗口大小。",

  pickUpHelp: "按空格键拿起",
  pickedUp: (label) => `已拿起${label}。用方向键选择位置，按空格键放下，按 Esc 键取消。`,
  isOver: (label, target) => `${label}位于${target}上方。`,
  droppedOn: (label, target) => `已将${label}放到${target}上。`,
  notMoved: (label) => `${label}未移动。`,
  nowhereToDrop: (label) => `没有可以放下${label}的位置。`,
  pickedUpAt: (label, position, count) =>
    `已拿起${label}，第 ${position} 项，共 ${count} 项。用方向键移动，按空格键放下，按 Esc 键取消。`,
  isAt: (label, position, count) => `${label}位于第 ${position} 项，共 ${count} 项。`,
  droppedAt: (label, position, count) => `已将${label}放到第 ${position} 项，共 ${count} 项。`,
  isBackAt: (label, position, count) => `${label}已回到第 ${position} 项，共 ${count} 项。`,

  noData: "没有数据",
  noValue: "无值",
  series: (position) => `系列 ${position}`,
  plotPoints: (count, first, last) =>
    count === 1 ? `1 个点，位于 ${first}。` : `${count} 个点，从 ${first} 到 ${last}。`,
  plotSeries: (label, type, range) => `${label}（${type === "bar" ? "柱形" : "折线"}）：${range}。`,
  plotRange: (lowest, highest) => `最低 ${lowest}，最高 ${highest}`,
  noValues: "无值",
  magnitudes: ["k", "M", "G", "T"],
};
