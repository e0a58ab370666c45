import { format as tests } from '@cfworker/json-schema';
import { compiles } from './patterns';

const withZone = (text: string) => (/(z|[+-]\d\d:\d\d)$/i.test(text) ? text : `${text}Z`);

const DURATION = /^-?P(?!$)(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?$/;

function isUrl(text: string): boolean {
  try {
    return !!new URL(text);
  } catch {
    return false;
  }
}

/** The formats that the validator lacks, or in which it refuses what back ends write every day. */
const OWN_TESTS = new Map<string, (text: string) => boolean>([
  // A time input gives no offset, and neither does Python for a naive time.
  ['time', (text) => tests.time!(withZone(text))],
  ['date-time', (text) => tests['date-time']!(withZone(text))],
  ['duration', (text) => DURATION.test(text)],
  // Its own test refuses localhost and private addresses.
  ['url', isUrl],
  ['iri', isUrl],
  ['regex', (text) => compiles(text, '') || compiles(text, 'u')],
  ['byte', (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text)],
]);

/**
 * The name of the validator's test for a format, if there is one. Its table is shared with whatever else in the app
 * uses it, so the tests above go in under names of their own.
 */
export function testFor(format: string): string | undefined {
  const own = OWN_TESTS.get(format);
  if (!own) return Object.hasOwn(tests, format) ? format : undefined;
  tests[`formgrove:${format}`] = own;
  return `formgrove:${format}`;
}
