import type { Failure, Props } from '../props';
import { withLineFeeds, withoutOuterSpace } from '../reading';

const LABEL = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?';

/** The grammar of a valid e-mail address in the HTML standard. */
const EMAIL = new RegExp(`^[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$`, 'i');

/** HTML compiles a pattern with the `v` flag; the older flags take what that one refuses, such as `[\w-]`. */
function wholeMatch(pattern: string): RegExp {
  for (const flags of 'vu') {
    try {
      return new RegExp(`^(?:${pattern})$`, flags);
    } catch {
      continue;
    }
  }
  return new RegExp(`^(?:${pattern})$`);
}

function isUrl(text: string): boolean {
  try {
    return !!new URL(text);
  } catch {
    return false;
  }
}

function codePointsIn(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) at += text.codePointAt(at)! > 0xffff ? 2 : 1;
  return count;
}

/** The rules that look at the text, even where there is a format. */
export function checkText(given: string, props: Props, failures: Failure[]): void {
  const { type, pattern, minLength, maxLength } = props;
  if (!(pattern || type === 'email' || type === 'url') && (minLength ?? maxLength) == null) return;
  const text = withoutOuterSpace(withLineFeeds(given), props);
  const parts = type === 'email' && props.multiple ? text.split(',') : [text];
  if (type === 'email' && !parts.every((part) => EMAIL.test(part))) failures.push({ code: type });
  if (type === 'url' && !isUrl(text)) failures.push({ code: type });
  const matcher = pattern && (typeof pattern === 'string' ? wholeMatch(pattern) : pattern);
  // Unlike `test`, `search` neither reads nor moves `lastIndex`.
  if (matcher && parts.some((part) => part.search(matcher) < 0))
    failures.push({
      code: 'pattern',
      params: { pattern: typeof pattern === 'string' ? pattern : pattern.source },
    });
  if (minLength != null && codePointsIn(text) < minLength)
    failures.push({ code: 'minLength', params: { min: minLength } });
  if (maxLength != null && codePointsIn(text) > maxLength)
    failures.push({ code: 'maxLength', params: { max: maxLength } });
}
