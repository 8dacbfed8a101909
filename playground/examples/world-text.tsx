import { TextArea, useTheme } from "imtsx/widgets";

// Inter has Latin, Greek and Cyrillic. The rest needs fallback fonts, which the playground gives and a project passes to
// `mount` as `fonts`.
const samples: { language: string; words: string; dir?: "rtl" }[] = [
  { language: "Vietnamese", words: "Hôm nay trời rất đẹp." },
  { language: "Greek", words: "Σήμερα ο καιρός είναι ωραίος." },
  { language: "Ukrainian", words: "Сьогодні гарна погода." },
  { language: "Arabic", words: "الطقس جميل اليوم.", dir: "rtl" },
  { language: "Hebrew", words: "היום יש 25 מעלות בחוץ.", dir: "rtl" },
  { language: "Hindi", words: "आज मौसम बहुत अच्छा है।" },
  { language: "Thai", words: "วันนี้อากาศดีมาก" },
  { language: "Japanese", words: "今日はいい天気ですね。" },
  { language: "Emoji", words: "☀️ 👋🏽 👩‍🚀 🇧🇷" },
];

const note = { value: "Directions mix: שלום and مرحبا, with 日本語 🙂" };

export default function WorldText() {
  const { border, mutedText } = useTheme();
  return (
    <box grow expand scroll="y" pad={20} gap={16}>
      <box width="100%" maxWidth={520} crossAlign="stretch">
        {samples.map(({ language, words, dir }) => (
          <box
            row
            crossAlign="baseline"
            gap={12}
            pad={[8, 0]}
            border={[0, 0, 1, 0]}
            borderColor={border}
          >
            <text width={72} size={12} color={mutedText}>
              {language}
            </text>
            <text grow size={18} dir={dir}>
              {words}
            </text>
          </box>
        ))}
      </box>
      <TextArea
        label="Try your own"
        hideLabel
        bind={note}
        size={18}
        rows={2}
        width="100%"
        maxWidth={520}
      />
    </box>
  );
}
