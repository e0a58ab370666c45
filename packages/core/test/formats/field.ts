import { createForm } from 'formgrove/core';

/** One attached field. It is handed `pristine`, and then `typed` is entered, if given. */
export function fieldWith({ format, type, locale, pristine, typed }: Record<string, any>) {
  const field = createForm({ value: { x: pristine }, locale }).field('x');
  field.attach({ format, type });
  if (typed !== undefined) field.setValue(typed);
  return field;
}

/** The field's data, or the code of its error. */
export function outcome(options) {
  const field = fieldWith(options);
  return field.errors[0]?.code ?? field.getData();
}

export const LOCALES =
  `en-US en-GB en-IN de-DE de-CH fr-FR es-ES pt-BR tr-TR ru-RU pl-PL fi-FI sv-SE el-GR he-IL
  ar-EG fa-IR hi-IN bn-BD th-TH vi-VN ja-JP ko-KR zh-TW`.split(/\s+/);
