/** The Fontsource packages that stand in for letters that Inter lacks, each with the text that needs it. */
export const fallbackPackages: readonly { name: string; script: RegExp }[] = [
  { name: "@fontsource/noto-color-emoji", script: /\p{Emoji_Presentation}|\uFE0F/u },
  { name: "@fontsource/noto-sans-arabic", script: /\p{sc=Arabic}/u },
  { name: "@fontsource/noto-sans-hebrew", script: /\p{sc=Hebrew}/u },
  { name: "@fontsource/noto-sans-devanagari", script: /\p{sc=Devanagari}/u },
  { name: "@fontsource/noto-sans-thai", script: /\p{sc=Thai}/u },
  { name: "@fontsource/noto-sans-jp", script: /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u },
];
