import { useState } from 'react';
import { createShareLink } from './address';
import { Icon } from './Icon';
import { LinkError } from './share-link';
import type { Workspace } from './workspace';

async function share(code: string): Promise<{ message: string; link?: string }> {
  let link;
  try {
    link = await createShareLink(code);
    await navigator.clipboard.writeText(link);
    return { link, message: 'Link copied' };
  } catch (error) {
    if (error instanceof LinkError) return { message: error.message };
    if (!link) throw error;
    return { link, message: 'Copy this link' };
  }
}

export function Share({ workspace }: { workspace: Workspace }) {
  const [result, setResult] = useState<{ message: string; link?: string }>();

  return (
    <>
      <button className="primary" popoverTarget="share">
        <Icon name="link" />
        <span>Share</span>
      </button>
      <div
        id="share"
        className="share"
        popover="auto"
        onToggle={async ({ newState }) =>
          setResult(newState === 'open' ? await share(workspace.code) : undefined)
        }
      >
        <p role="status">{result?.message}</p>
        {result?.link && (
          <>
            <input
              readOnly
              aria-label="Share link"
              value={result.link}
              onFocus={(event) => event.target.select()}
            />
            <small>The code travels in the link itself. Nothing is uploaded.</small>
          </>
        )}
      </div>
    </>
  );
}
