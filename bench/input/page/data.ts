/** What all contenders show. Each page draws from the same sequence, so the same input gives all the same rows. */

export interface Row {
  readonly id: number;
  readonly label: string;
}

/** A field and a slider of the form. */
export interface Channel {
  readonly id: number;
  name: string;
  level: number;
}

const LATIN = [
  "quiet rapid narrow ancient modern fragile sturdy hollow polished crooked gentle bitter vivid humble lavish tidy " +
    "awkward frozen woven rusty Victorian Nordic Alpine Tuscan portable folding spare official favourite wavy",
  "amber azure beige coral crimson ebony golden indigo ivory jade lilac maroon ochre olive plum saffron scarlet " +
    "silver teal violet",
  "anchor basket bicycle cabinet compass curtain drawer engine fountain guitar hammock jacket kettle ladder lantern " +
    "mirror notebook pillow quilt saddle shelf telescope trumpet umbrella vase wagon waffle whistle yacht zipper",
];
const JAPANESE = [
  "静かな 速い 細い 古代の 現代的な 壊れやすい 丈夫な 空の 磨いた 曲がった 優しい 苦い 鮮やかな 質素な 豪華な 小さな " +
    "不思議な 凍った 手織りの 錆びた 英国の 北欧の 高山の 南国の 携帯用の 折り畳みの 予備の 公式の 大好きな 波形の",
  "琥珀色の 空色の ベージュの 珊瑚色の 深紅の 漆黒の 金色の 藍色の 象牙色の 翡翠色の 藤色の 栗色の 黄土色の オリーブ色の " +
    "梅色の 山吹色の 緋色の 銀色の 青緑の 紫の",
  "錨 籠 自転車 戸棚 羅針盤 カーテン 引き出し エンジン 噴水 ギター ハンモック 上着 やかん 梯子 提灯 鏡 手帳 枕 布団 鞍 " +
    "本棚 望遠鏡 トランペット 傘 花瓶 荷車 ワッフル 笛 ヨット ファスナー",
];

const isJapanese = new URLSearchParams(location.search).get("font") === "japanese";
const words = (isJapanese ? JAPANESE : LATIN).map((list) => list.split(" "));
const space = isJapanese ? "" : " ";
let seed = 1;
let serial = 0;

function newLabel(): string {
  return words.map((list) => list[(seed = (seed * 48271) % 0x7fffffff) % list.length]).join(space);
}

export function newRows(count: number): Row[] {
  return Array.from({ length: count }, () => ({ id: ++serial, label: newLabel() }));
}

/** A label that no row has had before. */
export function unseenLabel(): string {
  return `${newLabel()}${space}${++serial}`;
}

export function newChannels(): Channel[] {
  return Array.from({ length: 100 }, (_, id) => ({ id, name: newLabel(), level: (id * 37) % 100 }));
}

/** The rows that are swapped. The first is on screen. */
export const SWAPPED = [1, 998] as const;

/** What the table's buttons do, for the contenders that draw from data. Changed rows are replaced, as a memo needs. */
export const TABLE_ACTIONS = {
  Create: () => newRows(1000),
  Many: () => newRows(10_000),
  Append: (rows) => rows.concat(newRows(1000)),
  Update: (rows) => rows.map((row, index) => (index % 10 === 0 ? { id: row.id, label: `${row.label} !!!` } : row)),
  Rename: (rows) => rows.map(({ id }) => ({ id, label: unseenLabel() })),
  Swap: (rows) => rows.with(SWAPPED[0], rows[SWAPPED[1]]!).with(SWAPPED[1], rows[SWAPPED[0]]!),
  Clear: () => [],
} satisfies Record<string, (rows: readonly Row[]) => readonly Row[]>;
