import { useEffect, useState, type RefObject } from 'react';
import { load, save } from './storage';

const [MIN, INITIAL, MAX] = [20, 43, 60];
const STEPS: Record<string, number> = { ArrowLeft: -2, ArrowRight: 2, Home: -100, End: 100 };
const clamp = (percent: number) => Math.min(MAX, Math.max(MIN, percent));

/** The movable edge of the code pane. */
export function Splitter({ panes }: { panes: RefObject<HTMLElement | null> }) {
  const [percent, setPercent] = useState(() => clamp(Number(load('split')) || INITIAL));
  useEffect(() => panes.current!.style.setProperty('--split', `${percent}%`), [panes, percent]);

  function moveTo(next: number) {
    setPercent(clamp(next));
    save('split', String(clamp(next)));
  }

  return (
    <div
      className="splitter"
      role="separator"
      tabIndex={0}
      aria-label="Width of the code"
      aria-orientation="vertical"
      aria-valuemin={MIN}
      aria-valuemax={MAX}
      aria-valuenow={Math.round(percent)}
      onKeyDown={({ key }) => STEPS[key] && moveTo(percent + STEPS[key])}
      onDoubleClick={() => moveTo(INITIAL)}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        if (currentTarget.hasPointerCapture(pointerId)) moveTo((clientX / innerWidth) * 100);
      }}
    />
  );
}
