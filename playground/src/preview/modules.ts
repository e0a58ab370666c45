import * as formgrove from 'formgrove';
import * as auto from 'formgrove/auto';
import * as core from 'formgrove/core';
import * as editor from 'formgrove/editor';
import * as rules from 'formgrove/rules';
import * as text from 'formgrove/text';
import * as mobx from 'mobx';
import * as mobxReactLite from 'mobx-react-lite';
import * as react from 'react';
import * as reactDom from 'react-dom';
import * as jsxRuntime from 'react/jsx-runtime';
import * as zod from 'zod';
import { connect, modes } from './server';

const modules = new Map<string, object>(
  Object.entries({
    formgrove,
    'formgrove/core': core,
    'formgrove/rules': rules,
    'formgrove/text': text,
    'formgrove/auto': auto,
    'formgrove/editor': editor,
    react,
    'react/jsx-runtime': jsxRuntime,
    'react-dom': reactDom,
    mobx,
    'mobx-react-lite': mobxReactLite,
    zod,
    './server': { connect, modes },
  }).map(([id, module]) => [id, { ...module, __esModule: true }]),
);

/** The `require` of compiled examples. */
export function requireModule(id: string): object {
  const module = modules.get(id);
  if (module) return module;
  throw new Error(`Cannot import "${id}". The playground has ${[...modules.keys()].join(', ')}.`);
}
