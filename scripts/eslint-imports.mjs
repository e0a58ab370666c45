import { dirname, relative, resolve, sep } from 'node:path';

const isInside = (folder, path) => path === folder || path.startsWith(folder + sep);

/**
 * An ESLint rule that holds a package to a list of imports. `folders` are where relative imports may lead,
 * `modules` the bare imports it may use, and `types` those it may use for types alone.
 */
export const allowedImports = {
  meta: { type: 'problem', schema: false },
  create(context) {
    const [{ folders, modules = [], types = [] }] = context.options;

    function isAllowed(id, isType) {
      if (!id.startsWith('.')) return modules.includes(id) || (isType && types.includes(id));
      const target = resolve(dirname(context.filename), id);
      return folders.some((folder) => isInside(folder, target));
    }

    function check(node) {
      const id = node.source?.value;
      const isType = [node.importKind, node.exportKind].includes('type') || node.type === 'TSImportType';
      if (typeof id !== 'string' || isAllowed(id, isType)) return;
      const allowed = [
        ...folders.map((folder) => relative(context.cwd, folder)),
        ...modules,
        ...types.map((name) => `${name} (import type)`),
      ];
      context.report({
        node: node.source,
        message: `"${id}" is not allowed here, only: ${allowed.join(', ')}.`,
      });
    }

    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration':
        check,
    };
  },
};
