import { observer } from 'mobx-react-lite';
import type { TypeCheck } from './editor/type-check';

function describe({ result, failure }: TypeCheck): string {
  if (failure) return `${failure} Types are not checked.`;
  if (!result) return 'Checking types…';
  const { length } = result.problems;
  return `${length || 'No'} type ${length === 1 ? 'error' : 'errors'}`;
}

/** Lists what is underlined in the code, for those who have no pointer to hover with. */
export const TypeErrors = observer(function TypeErrors(props: {
  types: TypeCheck;
  onGoTo(line: number): void;
}) {
  const { types, onGoTo } = props;
  const problems = types.result?.problems ?? [];
  return (
    <div className="types" data-testid="types" data-failing={problems.length > 0}>
      <p role="status">{describe(types)}</p>
      {problems.length > 0 && (
        <ul>
          {problems.map(({ line, summary }, index) => (
            <li key={index}>
              <button onClick={() => onGoTo(line)}>line {line}</button> <span>{summary}</span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
});
