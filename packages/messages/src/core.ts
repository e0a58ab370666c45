// Helpers of core that hold no state. They are imported file by file, so that a pack brings no more of core along.
export { isKnownLocale, perLocale } from '../../core/src/formats/locale';
