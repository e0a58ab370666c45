import { useState } from 'react';

export default function Page({ greeting = 'Hello', labelled = true, log }) {
  const [clicks, setClicks] = useState(0);
  return (
    <form method="post" action="/save">
      <p>{greeting}</p>
      <input name="city" aria-label={labelled ? 'City' : undefined} />
      <button
        type="button"
        onClick={() => {
          log({ clicks });
          setClicks(clicks + 1);
        }}
      >
        Count
      </button>
      <button>Save</button>
    </form>
  );
}
