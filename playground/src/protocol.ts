// The messages between the playground's page and its sandboxed preview. They are all that the two share.

import type { Call, Mode, Reply } from '../../packages/flaky/src';

export type Theme = 'light' | 'dark';

export interface Problem {
  title: string;
  message: string;
  line?: number;
}

export interface NodeSnapshot {
  id: number;
  kind: 'form' | 'object' | 'array' | 'field';
  label: string;
  path: string;
  /** A field's shown value and its data, each as one line of text. */
  shown?: string;
  data?: string;
  isDirty: boolean;
  isTouched: boolean;
  isValidating: boolean;
  isInvalid: boolean;
  errors: string[];
  /** A long list sends only its first children; `childCount` counts all. */
  children: NodeSnapshot[];
  childCount: number;
}

export interface FormSnapshot {
  tree: NodeSnapshot;
  /** What a submit would hand over now, as text. */
  data: string;
}

export interface LogEntry {
  type: 'change' | 'submit' | 'invalid' | 'request' | 'log' | 'warn' | 'error';
  summary: string;
  detail?: string;
}

export type ToPreview =
  | { type: 'setup'; storage: Record<string, string> }
  /** The frame stands in a page of the manual: it has no inspector, and reports its height. */
  | { type: 'embed' }
  | { type: 'theme'; theme: Theme }
  | { type: 'run'; script: string }
  | { type: 'ping' }
  | { type: 'reply'; id: number; reply: Reply }
  | { type: 'highlight'; node: number | undefined }
  | { type: 'showMore'; node: number };

export type FromPreview =
  | { type: 'ready' }
  | { type: 'pong' }
  | { type: 'height'; height: number }
  | { type: 'request'; id: number; mode: Mode; call: Call }
  /** The answer to each `run`, in order. */
  | { type: 'ran'; problem?: Problem }
  | { type: 'problem'; problem: Problem }
  /** A submit has begun. */
  | { type: 'attempt' }
  /** A submit has ended well. */
  | { type: 'submitted'; data: string }
  | { type: 'forms'; forms: FormSnapshot[] }
  | { type: 'log'; entries: LogEntry[] }
  | { type: 'storage'; storage: Record<string, string> };

/** Without `allow-same-origin`, the frame can reach neither the page around it nor that page's storage. */
export const SANDBOX = 'allow-scripts allow-forms allow-modals';

/** The name under which compiled code calls the preview's loop guard. */
export const LOOP_GUARD = '__guardLoop';
export const MAX_LOG_ENTRIES = 100;
export const MAX_STORAGE_LENGTH = 100_000;
