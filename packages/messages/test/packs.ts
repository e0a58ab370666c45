import * as packs from 'formgrove/messages';

/** A locale for each pack. */
export const LOCALES = {
  ar: 'ar-EG',
  de: 'de-DE',
  es: 'es-ES',
  fr: 'fr-FR',
  it: 'it-IT',
  ja: 'ja-JP',
  nl: 'nl-NL',
  pl: 'pl-PL',
  pt: 'pt-BR',
  ru: 'ru-RU',
  tr: 'tr-TR',
  zh: 'zh-CN',
};

export const eachPack = Object.entries(LOCALES).map(([tag, locale]) => ({
  tag,
  locale,
  messages: packs[tag],
}));
