export { compareMoments, FORMATS, isFormat, readFormat, showFormat, type Format } from './read';
export {
  formatMessages,
  type FormatFailure,
  type FormatResult,
  REQUIRED_MESSAGE,
  type Spelling,
} from './result';
export { isInstant } from './moment';
export { isMomentType, positionOf } from './elements';
export { assertTimeZone } from './zone';
