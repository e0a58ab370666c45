import { Component, type ReactNode, useState } from 'react';

/** A section reads the app's own values and calls its functions. What they throw must not unmount the form. */
class Guard extends Component<{ children: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError = () => ({ hasFailed: true });

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <p className="note">This could not be drawn: the console says why. Close and open it to try again.</p>
    );
  }
}

interface SectionProps {
  title: string;
  startsOpen?: boolean;
  /** Stands beside the title while the section is open. */
  tool?: ReactNode;
  children: ReactNode;
}

/** While it is closed, its children are not rendered and so cost a keystroke nothing. */
export function Section({ title, startsOpen = true, tool, children }: SectionProps): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <div className="section" data-section={title.toLowerCase()} data-open={isOpen}>
      <div className="bar">
        <button type="button" className="title" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {title}
        </button>
        {isOpen && tool}
      </div>
      {isOpen && (
        <div className="body" role="group" aria-label={title} tabIndex={0}>
          <Guard>{children}</Guard>
        </div>
      )}
    </div>
  );
}
