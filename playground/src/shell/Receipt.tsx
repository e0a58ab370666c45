import { observer } from 'mobx-react-lite';
import { Icon } from './Icon';
import { Printed } from './Printed';
import type { Sandbox } from './sandbox';

/** Shows a submit under the form, so that it is seen even where the inspector is not. */
export const Receipt = observer(function Receipt({ sandbox }: { sandbox: Sandbox }) {
  const { submitted } = sandbox;
  return (
    <div className={submitted && 'receipt'}>
      <div className={submitted && 'bar'}>
        <strong role="status">{submitted && 'Submitted'}</strong>
        {submitted && (
          <button className="quiet" aria-label="Dismiss" onClick={() => sandbox.dismissSubmitted()}>
            <Icon name="close" />
          </button>
        )}
      </div>
      {submitted && (
        <div className="scroller" role="group" aria-label="Submitted data" tabIndex={0}>
          <Printed text={submitted} />
        </div>
      )}
    </div>
  );
});
