// The messages between the playground's page and its sandboxed preview. They are all that the two share.

import type { Call, Mode, Reply } from '../../packages/flaky/src';
import type { Gesture, Picture } from './mirror';

export type Theme = 'light' | 'dark';

export interface Problem {
  title: string;
  message: string;
  line?: number;
}

export interface LogEntry {
  type: 'request' | 'log' | 'warn' | 'error';
  summary: string;
  detail?: string;
  /** How many events the inspector had listed before it. */
  eventCount: number;
}

export type ToPreview =
  | { type: 'setup'; storage: Record<string, string> }
  /** The frame stands in a page of the manual: it has no inspector, and reports its height. */
  | { type: 'embed' }
  | { type: 'theme'; theme: Theme }
  | { type: 'run'; script: string }
  | { type: 'ping' }
  | { type: 'reply'; id: number; reply: Reply }
  | { type: 'gesture'; gesture: Gesture };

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
  | { type: 'edited' }
  /** One for each form. */
  | { type: 'inspectors'; pictures: Picture[]; eventCount: number }
  | { type: 'focus'; id: number }
  | { type: 'log'; entries: LogEntry[] }
  | { type: 'storage'; storage: Record<string, string> };

/** Without `allow-same-origin`, the frame can reach neither the page around it nor that page's storage. */
export const SANDBOX = 'allow-scripts allow-forms allow-modals';

/** The name under which compiled code calls the preview's loop guard. */
export const LOOP_GUARD = '__guardLoop';
export const MAX_LOG_ENTRIES = 100;
export const MAX_STORAGE_LENGTH = 100_000;
