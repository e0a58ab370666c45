import { hoverTooltip } from '@codemirror/view';
import { drawDescription } from './description';
import { language } from './language';

/** Shows the type and the comment of the name under the pointer. */
export const hover = hoverTooltip(async (view, position, side) => {
  const { doc } = view.state;
  const isOutdated = () => view.state.doc !== doc;
  const found = await language
    .ask(
      { code: doc.toString(), question: 'describe', parameters: [side < 0 ? position - 1 : position] },
      isOutdated,
    )
    .catch(() => undefined);
  if (!found || isOutdated()) return null;
  return { pos: found.from, end: found.to, above: true, create: () => ({ dom: drawDescription(found) }) };
});
