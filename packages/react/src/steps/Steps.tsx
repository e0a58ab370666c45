import { edits } from 'formgrove/core';
import {
  Children,
  createContext,
  type ElementType,
  forwardRef,
  type HTMLAttributes,
  isValidElement,
  type ReactNode,
  useContext,
  useInsertionEffect,
  useMemo,
  useState,
} from 'react';
import { useBothRefs } from '../components/useElementProps';
import { misuse } from '../core';
import { ScopeContext, useScope } from '../form/scope';
import { enqueueWork } from '../store/commit';
import type { Readers } from '../store/Snapshot';
import { useSelection } from '../store/useSelection';
import { useSnapshot } from '../store/useSnapshot';
import { useCommitEffect } from '../store/useSubscription';
import { Page } from './Page';
import { Wizard } from './Wizard';

/** What `useSteps` returns. */
export interface StepsState {
  /** The open step, from 0. */
  readonly index: number;
  /** How many steps there are. */
  readonly count: number;
  /** The indices of the steps that have errors. */
  readonly invalid: readonly number[];
  /** Validates the open step, moves on if it is valid, and resolves to whether it was. */
  readonly next: () => Promise<boolean>;
  /** Opens the step before. */
  readonly back: () => void;
  /** Opens a step without validating. */
  readonly goTo: (index: number) => void;
}

export interface StepProps extends HTMLAttributes<HTMLElement> {
  /** What to render instead of a `<div>`. It gets `hidden` while another step is open. */
  component?: ElementType;
}

const WizardContext = /* @__PURE__ */ createContext<Wizard | undefined>(undefined);

function useWizard(user: string): Wizard {
  useScope(user);
  const wizard = useContext(WizardContext);
  if (!wizard) throw misuse(`${user} is used outside a wizard. Put it inside <Steps>.`);
  return wizard;
}

/** A wizard. Every `Step` in it stays mounted, in the data and validated; one is shown at a time. */
export function Steps({ children }: { children?: ReactNode }): ReactNode {
  const { host } = useScope('Steps');
  const [expectedCount] = useState(
    () => Children.toArray(children).filter((child) => isValidElement(child) && child.type === Step).length,
  );
  const wizard = useMemo(() => new Wizard(host, expectedCount), [host, expectedCount]);
  useCommitEffect(() => {
    host.wizards.add(wizard.openFirstInvalid);
    return () => void host.wizards.delete(wizard.openFirstInvalid);
  }, [host, wizard]);
  // Unlike a layout effect, this goes on listening while an `Activity` hides the wizard.
  useInsertionEffect(() => edits.listen(host.form, { didReset: wizard.restart }), [host, wizard]);
  return <WizardContext.Provider value={wizard}>{children}</WizardContext.Provider>;
}

/** One step of a wizard. It takes focus when it opens, so name it with `aria-label` or `aria-labelledby`. */
export const Step = /* @__PURE__ */ forwardRef<HTMLElement, StepProps>(function Step(props, ref) {
  const { component: Component = 'div', children, ...rest } = props;
  const wizard = useWizard('Step');
  const outer = useScope('Step');
  const page = useMemo(() => new Page(wizard, outer.section), [wizard, outer.section]);
  const scope = useMemo(() => ({ ...outer, section: page }), [outer, page]);
  useInsertionEffect(() => {
    enqueueWork(() => wizard.add(page));
    return () => enqueueWork(() => wizard.remove(page));
  }, [wizard, page]);
  const isOpen = useSelection(outer.host.form, () => wizard.isOpen(page, props));
  useCommitEffect(() => wizard.didRender(isOpen));
  return (
    <Component
      role="group"
      tabIndex={-1}
      {...rest}
      hidden={!isOpen}
      style={isOpen ? rest.style : { ...rest.style, display: 'none' }}
      ref={useBothRefs(page.ref, ref)}
    >
      <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>
    </Component>
  );
});

const READERS: Readers<Wizard, StepsState> = {
  index: (wizard) => wizard.index,
  count: (wizard) => wizard.count,
  invalid: (wizard) => wizard.invalid,
  next: (wizard) => wizard.next,
  back: (wizard) => wizard.back,
  goTo: (wizard) => wizard.goTo,
};

/** Where the enclosing wizard stands, and the ways to move it. */
export function useSteps(): StepsState {
  return useSnapshot(READERS, useWizard('useSteps()'));
}
