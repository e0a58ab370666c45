export { compareMoments, FORMATS, isFormat, readFormat, showFormat, type Format } from './read';
export { formatMessages, type FormatFailure, type FormatResult, type Spelling } from './result';
